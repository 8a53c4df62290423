# Prints every column of the files named, with its labels, as haven or R reads them, for
# ReferenceReadersTest.
hex <- function(bytes) paste(bytes, collapse = "")
text <- function(x) vapply(enc2utf8(as.character(x)), function(s) hex(charToRaw(s)), "")

cells <- function(x) {
  if (is.character(x)) return(ifelse(is.na(x), "NA", sprintf("s%s", text(unclass(x)))))
  value <- as.numeric(unclass(x))
  written <- if (inherits(x, c("Date", "POSIXct"))) {
    sprintf("t%.0f", value * if (inherits(x, "Date")) 86400000 else 1000)
  } else {
    vapply(value, function(v) hex(writeBin(v + 0, raw(), endian = "big")), "")
  }
  ifelse(is.na(value), "NA", written)
}

for (path in commandArgs(TRUE)) {
  read <- switch(tools::file_ext(path),
    sas7bdat = haven::read_sas, dta = haven::read_dta, sav = haven::read_sav, xpt = haven::read_xpt,
    rds = function(path, ...) readRDS(path))
  table <- tryCatch(unclass(read(path, .name_repair = "minimal")), error = function(e) list())
  for (i in seq_along(table)) {
    column <- table[[i]]
    codes <- sort(attr(column, "labels", exact = TRUE))
    labels <- c(text(attr(column, "label", exact = TRUE)), sprintf("%.0f=%s", codes, text(names(codes))))
    cat(path, text(tolower(names(table)[i])), paste(cells(column), collapse = " "), paste(labels, collapse = " "), sep = "\t")
    cat("\n")
  }
}
