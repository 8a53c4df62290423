# survey.R store FOLDER: keeps the Stata files in R's own format, as Reprise keeps them in Parquet.
# survey.R means|by_age [no_qr]: writes estimates.csv, combined over the five implicates.
arguments <- commandArgs(trailingOnly = TRUE)
if (arguments[1] == "store") {
  read <- function(name) as.data.frame(haven::read_dta(file.path(arguments[2], name)))
  saveRDS(list(data = read("data.dta"), weights = read("weights.dta")), "scf.rds", compress = FALSE)
  quit()
}
suppressPackageStartupMessages(library(survey))
start <- proc.time()[["elapsed"]]

scf <- readRDS("scf.rds")
block <- function(prefix) as.matrix(scf$weights[startsWith(names(scf$weights), prefix)])
replicates <- block("wt1b") * block("mm")
replicates[is.na(replicates)] <- 0

# svrepdesign spends most of its time on a QR decomposition for the degrees of freedom, which no
# standard error needs. With `no_qr` it is shown two replicates, and the rest are put in afterwards.
design <- function(rows) {
  weights <- replicates[match(rows$yy1, scf$weights$yy1), ]
  made <- svrepdesign(
    data = rows, weights = ~wgt, repweights = if ("no_qr" %in% arguments) weights[, 1:2] else weights,
    type = "other", scale = 1 / (ncol(weights) - 1), rscales = 1, mse = FALSE,
    combined.weights = TRUE
  )
  made$repweights <- weights
  made$rscales <- rep(1, ncol(weights))
  made
}

measures <- list(
  mean = function(design) svymean(~ income + networth, design),
  median = function(design) {
    svyquantile(~ income + networth, design, 0.5, qrule = "math", interval.type = "quantile")
  }
)

estimate <- function(rows, wanted) {
  designs <- lapply(split(rows, rows$implicate), design)
  do.call(rbind, lapply(wanted, function(measure) {
    fits <- lapply(designs, measures[[measure]])
    combined <- mitools::MIcombine(lapply(fits, coef), lapply(fits, function(fit) diag(SE(fit)^2)))
    data.frame(
      statistic = paste0(measure, c("_income", "_networth")),
      estimate = coef(combined), se = sqrt(diag(vcov(combined)))
    )
  }))
}

results <- if (arguments[1] == "means") {
  estimate(scf$data, "mean")
} else {
  do.call(rbind, lapply(split(scf$data, scf$data$agecl), function(rows) {
    cbind(agecl = rows$agecl[1], estimate(rows, names(measures)))
  }))
}
write.csv(results, "estimates.csv", row.names = FALSE)
cat("work", proc.time()[["elapsed"]] - start, "\n")
