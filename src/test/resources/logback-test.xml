<configuration>
  <!-- Tests provoke warnings on purpose, and assert on results instead of logs. -->
  <root level="OFF"/>
</configuration>
