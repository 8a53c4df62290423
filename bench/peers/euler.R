# The four estimators on each balanced panel of panels.rds, with analytic gradients. Writes estimates.csv.
suppressPackageStartupMessages(library(gmm))
start <- proc.time()[["elapsed"]]

# Growth and gross returns over one year and up to `leads` years. The instruments are orthonormal,
# so that gmm's identity weight in the first step is (Z'Z)^-1.
with_leads <- function(panel, leads) {
  now <- which(panel$year <= max(panel$year) - leads)
  log_c <- log(panel$consumption)
  gross <- 1 + panel$real_rate
  rate <- panel$real_rate[now] - mean(panel$real_rate[now])
  list(
    z = cbind(1, rate / sqrt(mean(rate^2))), gross = gross[now],
    g1 = log_c[now + 1] - log_c[now], r1 = gross[now + 1],
    g2 = log_c[now + leads] - log_c[now], r2 = gross[now + 1] * gross[now + leads]
  )
}
m1 <- function(gamma, d) d$r1 * exp(-gamma * d$g1)
m2 <- function(gamma, d) d$r2 * exp(-gamma * d$g2)
by_instrument <- function(d, ...) crossprod(d$z, cbind(...)) / nrow(d$z)

exact <- list(
  moments = function(p, d) d$z * (p[1] * m1(p[2], d) - 1),
  jacobian = function(p, d) {
    a <- m1(p[2], d)
    by_instrument(d, a, -p[1] * d$g1 * a)
  }
)
difference <- list(
  moments = function(p, d) d$z * (m1(p[2], d) - p[1] * m2(p[2], d)),
  jacobian = function(p, d) {
    b <- m2(p[2], d)
    by_instrument(d, -b, p[1] * d$g2 * b - d$g1 * m1(p[2], d))
  }
)
lognormal <- list(
  moments = function(p, d) {
    kappa <- exp(p[2]^2 * p[3])
    cbind(d$z * (p[1] * m1(p[2], d) - kappa), d$z * (p[1]^2 * m2(p[2], d) - kappa))
  },
  jacobian = function(p, d) {
    kappa <- exp(p[2]^2 * p[3])
    a <- m1(p[2], d)
    b <- m2(p[2], d)
    rbind(
      by_instrument(d, a, -p[1] * d$g1 * a - 2 * p[2] * p[3] * kappa, -p[2]^2 * kappa),
      by_instrument(d, 2 * p[1] * b, -p[1]^2 * d$g2 * b - 2 * p[2] * p[3] * kappa, -p[2]^2 * kappa)
    )
  }
)

# gmm hands `gradv` to the covariance only, so the optimiser is given the gradient of g'Wg here,
# with the Gauss-Newton Hessian. That needs the weight, hence one call for each step.
one_step <- function(equations, d, from, weight) {
  gradient <- function(p, ...) {
    2 * drop(crossprod(equations$jacobian(p, d), weight %*% colMeans(equations$moments(p, d))))
  }
  hessian <- function(p, ...) {
    jacobian <- equations$jacobian(p, d)
    2 * crossprod(jacobian, weight %*% jacobian)
  }
  gmm(equations$moments, d, from,
    gradv = equations$jacobian, weightsMatrix = weight, vcov = "iid", centeredVcov = FALSE,
    optfct = "nlminb", gradient = gradient, hessian = hessian,
    control = list(abs.tol = 1e-20)
  )
}
root <- function(equations, d, from) {
  fit <- one_step(equations, d, from, diag(2))
  if (fit$objective < 1e-14) fit
}
two_steps <- function(equations, d, from) {
  first <- one_step(equations, d, from, diag(4))
  scores <- equations$moments(coef(first), d)
  fit <- one_step(equations, d, coef(first), solve(crossprod(scores) / nrow(scores)))
  if (first$algoInfo$converge == 0 && fit$algoInfo$converge == 0) fit
}

# A search that fails, or leaves the range that Reprise allows, gives no rows.
rows <- function(estimator, fit) {
  fit <- tryCatch(suppressWarnings(fit), error = function(e) NULL)
  if (is.null(fit)) return(NULL)
  p <- coef(fit)
  if (p[2] < 0.05 || p[2] > 50 || (estimator != "AGMM" && p[1] < 0.05)) return(NULL)
  data.frame(
    estimator, parameter = c("beta", "gamma", "nu")[seq_along(p)],
    estimate = unname(p), se = unname(sqrt(diag(vcov(fit))))
  )
}

estimate <- function(panel) {
  one <- with_leads(panel, 1)
  two <- with_leads(panel, 2)
  logs <- data.frame(r1 = log(one$r1), g1 = one$g1, r0 = log(one$gross))
  linear <- gmm(r1 ~ g1, ~r0, data = logs, vcov = "MDS", centeredVcov = FALSE)
  gamma <- coef(linear)[[2]]
  beta <- mean(m1(gamma, two)) / mean(m2(gamma, two))
  nu <- log(beta * mean(m1(gamma, two))) / gamma^2
  cbind(sample = panel$sample[1], rbind(
    rows("AGMM", linear)[2, ],
    rows("EGMM", root(exact, one, c(1 / mean(m1(gamma, one)), gamma))),
    rows("GMM-LN", two_steps(lognormal, two, c(beta, gamma, nu))),
    rows("GMM-D", root(difference, two, c(beta, gamma)))
  ))
}

panels <- readRDS("panels.rds")
results <- do.call(rbind, lapply(split(panels, panels$sample), estimate))
write.csv(results, "estimates.csv", row.names = FALSE)
cat("work", proc.time()[["elapsed"]] - start, "\n")
