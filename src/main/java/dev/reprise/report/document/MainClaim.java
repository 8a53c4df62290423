package dev.reprise.report.document;

import dev.reprise.claims.Verdict;
import java.util.List;

/**
 * One of the paper's conclusions, as the first screen shows it.
 *
 * @param says the paper's words in ours
 * @param exhibit where the paper has it, as a link
 * @param tags a few words on each thing that qualifies the verdict
 * @param evidence what a statement's query noted, if it gave no value to show
 * @param notes the rest that is said of it
 */
public record MainClaim(
    String id,
    Rich says,
    Rich printed,
    Rich ours,
    Verdict verdict,
    Rich exhibit,
    List<String> tags,
    Rich evidence,
    Rich notes) {}
