# read.R FILE SUMS: reads a Stata file with haven or a CSV file with readr, and writes each column's sum.
arguments <- commandArgs(trailingOnly = TRUE)
file <- arguments[1]
stata <- endsWith(file, ".dta")
invisible(loadNamespace(if (stata) "haven" else "readr"))
now <- function() proc.time()[["elapsed"]]

start <- now()
table <- if (stata) {
  haven::read_dta(file)
} else {
  readr::read_csv(file, col_types = readr::cols(.default = "d"), lazy = FALSE, progress = FALSE)
}
read <- now()

sums <- vapply(table, function(x) sum(as.numeric(x), na.rm = TRUE), 0)
write.csv(data.frame(column = names(table), sum = sums), arguments[2], row.names = FALSE)
cat("work", read - start, "\nchecking", now() - read, "\n")
