# Fits the designs that lme4.py wrote. Usage: Rscript lme4.R DESIGNS.json RESULTS.json
suppressMessages({library(lme4); library(jsonlite)})
files <- commandArgs(trailingOnly = TRUE)
control <- lmerControl(optimizer = "bobyqa", optCtrl = list(rhoend = 1e-9), calc.derivs = FALSE)

fit <- function(design) {
  data <- data.frame(y = design$y, lapply(c(design$random, design$fixed), factor))
  terms <- c("1", names(design$fixed), sprintf("(1 | %s)", names(design$random)))
  parsed <- lFormula(reformulate(terms, "y"), data, control = control)
  criterion <- do.call(mkLmerDevfun, parsed)
  # The criterion takes standard deviations relative to the residual, in the order that lme4 chose.
  ours <- criterion(unlist(design$relative)[names(parsed$reTrms$cnms)])
  model <- suppressMessages(lmer(reformulate(terms, "y"), data, control = control))
  table <- as.data.frame(VarCorr(model))
  list(variances = as.list(setNames(table$vcov, tolower(table$grp))), excess = REMLcrit(model) - ours)
}

designs <- read_json(files[1], simplifyVector = TRUE, simplifyDataFrame = FALSE)
results <- list(version = as.character(packageVersion("lme4")), fits = lapply(designs, fit))
write_json(results, files[2], auto_unbox = TRUE, digits = NA)
