/** Results for people: in words for the terminal, and as report.html. It reads nothing but what the folders hold. */
package gridveil.report;
