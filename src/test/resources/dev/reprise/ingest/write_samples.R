# Writes synthetic files in R's, SPSS's and SAS's formats into the folder named.
# With "small" they are those of samples/; with "random", larger ones for ReferenceReadersTest.
setwd(commandArgs(TRUE)[2])
set.seed(23)

small <- function() {
  people <- data.frame(
    id = 1:3,
    wage = haven::labelled_spss(c(7.25, -9, NA), c(Refused = -9, Least = 7.25), na_values = -9, label = "Hourly wage"),
    city = haven::labelled(c("Z\u00fcrich", "", "NY"), c("New York" = "NY")),
    day = as.Date(c("2020-02-29", NA, "1959-12-31")),
    seen = as.POSIXct(c("2020-01-01 12:30:15", NA, "1999-12-31 00:00:00"), tz = "UTC"))
  haven::write_sav(people, "people.sav")
  haven::write_sav(people, "people.zsav", compress = "zsav")
  plain <- haven::zap_labels(people)
  attr(plain$wage, "label") <- "Hourly wage"
  haven::write_xpt(plain, "people.xpt", version = 5)
  saveRDS(people, "people.rds")

  kinds <- data.frame(
    year = factor(c(2002, 2001, NA)),
    flag = c(TRUE, NA, FALSE),
    code = as.character(c(1e5, 0.1 + 0.2, 123456)),
    latin = iconv(c("\u00e4", NA, "b"), "UTF-8", "latin1"),
    row.names = c("ann", "bob", "cy"))
  kinds$long <- bit64::as.integer64(c("135217135789158401", NA, "135217135789158403"))
  kinds$z <- scale(c(1, 2, 3))
  kinds$nested <- list(1, "a", NULL)
  compiled <- compiler::cmpfun(function(x) if (x > 0) sum(x, log(x)) else x)
  results <- list(fit = y ~ x, table = data.frame(a = 1))
  grid <- matrix(1:4, 2)
  save(compiled, kinds, results, grid, people, file = "workspace.RData", compress = "xz")
}

random <- function() {
  n <- 400
  holes <- function(x) replace(x, sample(n, 40), NA)
  words <- function(longest) {
    vapply(sample(0:longest, n, TRUE), function(k) paste(sample(c(letters, "\u00e9", "\u4e2d"), k, TRUE), collapse = ""), "")
  }
  table <- data.frame(
    real = holes(rnorm(n) * 10^sample(-20:20, n, TRUE)),
    small = haven::labelled(holes(sample(-120:170, n, TRUE) + 0), c(Low = -1, High = 151), label = "A small number"),
    short = words(3),
    wide = words(60),
    day = holes(as.Date("1950-01-01") + sample(40000, n)),
    time = holes(as.POSIXct("1950-01-01", tz = "UTC") + round(runif(n, 0, 3e9))))
  haven::write_xpt(table, "v5.xpt", version = 5)
  haven::write_xpt(table["short"], "narrow.xpt", version = 5)
  table$a_much_longer_name <- structure(words(900), label = strrep("A long label. ", 6) |> trimws())
  suppressWarnings(haven::write_sas(table[c("short", "wide", "a_much_longer_name")], "haven.sas7bdat"))
  haven::write_xpt(table, "v8.xpt", version = 8)
  for (packing in c("none", "byte", "zsav")) haven::write_sav(table, paste0(packing, ".sav"), compress = packing)
  table$count <- holes(sample(1e6, n))
  table$sorted <- sort(runif(n))
  table$row <- 1:n
  table$spelled <- as.character(signif(table$real, 7))
  saveRDS(table, "v2.rds", version = 2, compress = "bzip2")
  saveRDS(table, "v3.rds", compress = FALSE)
  writeBin(serialize(table, NULL, xdr = FALSE), "native.rds")
}

get(commandArgs(TRUE)[1])()
