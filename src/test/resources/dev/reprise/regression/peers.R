suppressMessages({library(AER); library(plm); library(survey); library(mitools)})
d <- subset(read.csv("data.csv"), !is.na(y))
out <- NULL
figure <- function(stage, name, value) out <<- rbind(out, data.frame(stage, name, value = unname(value)))
keep <- function(stage, b, v, df) {
  se <- sqrt(diag(v))[names(b)]
  p <- 2 * pt(-abs(b / se), df)
  term <- sub("^grade", "grade=", sub("(Intercept)", "constant", names(b), fixed = TRUE))
  shown <- !grepl("factor", term) & !(term == "constant" & any(grepl("factor", term)))
  figure(stage, paste(term, "estimate")[shown], b[shown])
  figure(stage, paste(term, "se")[shown], se[shown])
  figure(stage, paste(term, "p_value")[shown], p[shown])
}
whole <- function(stage, fit, v = vcovHC(fit, type = "HC1"), df = df.residual(fit)) {
  keep(stage, na.omit(coef(fit)), v, df)
  figure(stage, c("observations", "r_squared"), c(nobs(fit), summary(fit)$r.squared))
}
clustered <- function(stage, fit, by) whole(stage, fit, vcovCL(fit, by, type = "HC1"), length(unique(by)) - 1)

whole("robust", lm(y ~ x + grade, d))
fit <- lm(y ~ x + grade, d, weights = w)
whole("classical", fit, vcov(fit))
figure("classical", "residual_sd", sigma(fit) / sqrt(mean(d$w)))
clustered("clustered", fit, d$region)
fit <- lm(y ~ x + grade + factor(person), d)
whole("one_way", fit)
# Stata's xtreg counts the slopes and a constant, and none of the effects within clusters.
v <- vcovCL(fit, d$region, type = "HC0") * (nrow(d) - 1) / (nrow(d) - 4)
whole("nested", fit, v, length(unique(d$region)) - 1)
fit <- plm(y ~ x + grade + factor(year), d, index = c("person", "i"), model = "within")
people <- length(unique(d$person))
v <- vcovHC(fit, type = "HC0") * people / (people - 1) * (nrow(d) - 1) / (nrow(d) - length(coef(fit)) - 1)
keep("two_way", coef(fit), v, people - 1)
whole("three_way", lm(y ~ x + grade + factor(person) + factor(firm) + factor(year), d, weights = w))
clustered("crossed", lm(y ~ x + grade + factor(paste(region, year)) + factor(firm), d), d$person)

whole("iv", ivreg(y ~ s + x | z1 + z2 + x, data = d))
first <- lm(s ~ x + z1 + z2, d)
figure("iv", "s f", waldtest(first, . ~ x, vcov = vcovHC(first, type = "HC1"))$F[2])
fit <- ivreg(y ~ s + x + factor(firm) + factor(year) | z1 + z2 + x + factor(firm) + factor(year), data = d, weights = w)
clustered("iv_absorbed", fit, d$person)
first <- lm(s ~ x + factor(firm) + factor(year) + z1 + z2, d, weights = w)
figure("iv_absorbed", "s f", waldtest(first, . ~ . - z1 - z2, vcov = vcovCL(first, d$person, type = "HC1"))$F[2])
fit <- ivreg(y ~ s + x + q | z1 + z2 + z3 + x, data = d)
whole("iv_two", fit, vcov(fit))
figure("iv_two", c("s f", "q f"), summary(fit, diagnostics = TRUE)$diagnostics[1:2, "statistic"])
d$left <- residuals(ivreg(s ~ q + x | z1 + z2 + z3 + x, data = d))
figure("iv_two", "s conditional_f", anova(lm(left ~ x, d), lm(left ~ x + z1 + z2 + z3, d))$F[2] * 3 / 2)

pooled <- function(stage, fits, variances, df) {
  all <- MIcombine(lapply(fits, coef), variances)
  observed <- df * (df + 1) / (df + 3) * diag(Reduce(`+`, variances)) / 3 / diag(vcov(all))
  keep(stage, coef(all), vcov(all), 1 / (1 / all$df + 1 / observed))
}
fits <- lapply(split(d, d$m), function(one) lm(y ~ x + grade, one, weights = w))
pooled("imputed", fits, lapply(fits, vcovHC, type = "HC1"), nrow(d) / 3 - 4)
fits <- lapply(split(d, d$m), function(one) svyglm(y ~ x + grade,
  svrepdesign(data = one, weights = ~w, repweights = "^r[1-6]", type = "BRR", mse = TRUE)))
pooled("replicated", fits, lapply(fits, vcov), 5)
write.csv(out, "theirs.csv", row.names = FALSE)
