package ssa.members;

import java.util.List;
import ssa.core.Internal;

/**
 * Candidates that share their work at an origin, such as the ranks of one decomposition.
 *
 * @param prior what the candidates' weights add up to before they have been scored
 */
@Internal
public record Family(List<? extends Candidate> candidates, double prior) {}
