package gridveil.cli;

import gridveil.report.RunPage;
import gridveil.study.Sweep;

import gridveil.results.RecordedRun;
import gridveil.results.RunFiles;
import gridveil.results.StudyFolder;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "report",
        description = "Writes report.html again for a run or a sweep.",
        footer = "%nExample: gridveil report out/my-run")
final class ReportCommand implements Runnable {
    @Spec
    private CommandLine.Model.CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "A folder that run or sweep wrote.")
    private Path folder;

    @Override
    public void run() {
        if (StudyFolder.isOne(folder)) {
            Sweep.summarise(StudyFolder.open(folder));
        } else {
            RunPage.write(RecordedRun.open(folder));
        }
        new Report(spec).line("Written", folder.resolve(RunFiles.REPORT).toString());
    }
}
