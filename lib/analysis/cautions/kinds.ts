/**
 * What each warning means for an answer. Results store their warnings as text, so a kind is known by its wording.
 * Within a weight, the kinds that matter most stand first.
 */

/** The figure should not be quoted; may be too high or low; may be less sure than it looks; or is not affected. */
export const WEIGHTS = ['unusable', 'biased', 'uncertain', 'note'] as const;
export type Weight = (typeof WEIGHTS)[number];

interface Kind {
  /** If it captures `rows`, the warning is a note unless they include the quantity that was asked for. */
  wording: RegExp;
  /** Follows a warning that is plain already, but lacks a direction or a remedy. */
  advice?: string;
  /** Stands for a technical warning, which becomes a note. */
  plain?: string;
}

const SIMPLIFY = 'Try simpler models, or longer occasions.';

const NOT_ESTIMABLE = `These data cannot pin down some or all of the figures that you asked for. Those without an interval could be far too high or too low, so do not quote them. ${SIMPLIFY}`;

const FEWER_MODELS = `Some of the models cannot pin down what you asked for, so it could be further off than its interval shows. ${SIMPLIFY}`;

export const KINDS: Record<Weight, Kind[]> = {
  unusable: [
    { wording: /^(Out of date|An earlier Finmark computed this)/ },
    { wording: /^No animal was seen on more than one occasion/ },
    { wording: /^No animal was met in two cells|^The superpopulation is put below/ },
    { wording: /^The estimate is below the .+ actually seen/ },
    {
      wording: /^The fit did not converge|^The model has .+ for a sample of only/,
      plain: `The model asks more than these data can tell, so its figures could be wrong in either direction. Do not quote them. ${SIMPLIFY}`,
    },
    {
      // Rows of movement come last, so a list that opens with one has no other.
      wording:
        /^(No model gives a standard error, [^,]+, for|Confounded:|On a boundary:|Not determined:) (?<rows>psi)\./,
      plain:
        'Some rates of movement have no interval, most likely because no animal was seen to make that move. They may be above 0 all the same, so do not quote them. Join small sites into sets, or keep movement constant in time.',
    },
    {
      wording: /^No model gives a standard error, so do not report the average, for (?<rows>.+)\.$/,
      plain: NOT_ESTIMABLE,
    },
    { wording: /^These data set no bound on (?<rows>.+) in this model/, plain: NOT_ESTIMABLE },
    { wording: /^(Confounded|On a boundary|Not determined): (?<rows>.+?)\. Th/, plain: NOT_ESTIMABLE },
    { wording: /^Too few resightings for a standard error.*?: (?<rows>.+)\.$/, plain: NOT_ESTIMABLE },
    {
      wording: /^[^:]+, which is impossible: (?<rows>.+)\.$/,
      plain:
        'Some occasions have so few resightings that their figures are impossible. Do not quote those. Try a POPAN or CJS model.',
    },
    {
      wording: /^The published objective/,
      plain:
        'This repeats a published method whose estimates can err either way, and whose intervals are too narrow. Quote the joint likelihood instead.',
    },
  ],
  biased: [
    { wording: /^The quick estimate assumes/ },
    { wording: /^The correction (is untried above|rests on only)/ },
    { wording: /^These data show / },
    { wording: /^Fewer than one in ten of the less often seen class/, advice: 'Quote it as a rough guide.' },
    {
      wording: /^(?<rows>Nsuper) is confounded too/,
      plain:
        'The models cannot tell more animals from poorer detection, so the true number may be higher. Quote it as a minimum, or keep detection constant.',
    },
    {
      wording: /^c-hat is/,
      plain:
        'The sightings fit these models badly, so the answer could be off in either direction, by more than its interval shows. Look under “Tests of fit” for the cause, such as animals passing through.',
    },
    { wording: /^(The clocks disagree|Far from the other tracks|About \d+% of the track is on)/ },
    { wording: /^Widening the buffer/, advice: 'Until then, density is likely too high.' },
    { wording: /^The buffer (looks narrow|could not be checked)/ },
    {
      wording: /^The state space ends within/,
      plain:
        'Animals may live beyond the edge of the mapped area, which makes density too high. Widen the buffer under “Map and effort”, and fit again.',
    },
    { wording: /^(This model lets every animal take a new activity centre|evertag marks)/ },
    { wording: /^The interval reaches the (largest|smallest) population that the prior allows/ },
    {
      wording: /^One reviewer/,
      advice: 'A missed match raises numbers and lowers survival. Have a second person check them.',
    },
    { wording: /^Unmarked, and without a quality score/, advice: 'Score their best photos.' },
    { wording: /^Counted without a quality score/, advice: 'Score their photos.' },
    { wording: /^Grade \S+ is used across seasons/, advice: 'Leave out that grade, and compare.' },
    { wording: /^Learnt by resighting/, advice: 'Prefer a field that is known from the first sighting.' },
    { wording: /^(Left out for want of a group|No θ above 0 is typed)/ },
    { wording: /^(One sex only|Some animals were never sexed|Chosen by (maturity|site))/ },
    { wording: /^These models take (the file’s states|each row of left or right sides)/ },
    {
      wording: /^Seen in several places on one occasion/,
      advice: 'Try shorter occasions, or join those sites in a set.',
    },
    { wording: /^(Left out for now|Recorded as both male and female|It describes the animals of some)/ },
    { wording: /^(This model ignores losses on capture|Occasions .+ have no animal in common)/ },
    { wording: /^(The occasions are unevenly spaced|Survival and recruits are over each whole gap)/ },
    { wording: /^No animal was seen on occasions? \d/ },
    {
      wording: /^gamma\b.* is above 1/,
      plain:
        'The population seems to shrink faster than deaths and departures allow, so growth may be too low or survival too high. Model seniority (gamma) instead of growth.',
    },
    {
      wording: /^The cells (of the state space )?are .*coarse|^The state space is so large/,
      plain:
        'The grid is coarse beside the distances that animals move, so density could be off in either direction. Choose smaller cells or a smaller area under “Map and effort”.',
    },
    { wording: /^Not counted as effort: .+ That is more than all|^Some tracks are over/ },
    { wording: /^(Not yet marked as in the array|These tags are on no|Receivers may have logged)/ },
  ],
  uncertain: [
    { wording: /^These data hint at / },
    { wording: /^The rate of missed matches / },
    { wording: /^Some occasions were surveyed for some animals only/ },
    { wording: /^Left out for want of a (site|side)/, advice: 'Fill that in, and run it again.' },
    { wording: /^Left out for want of a day/ },
    { wording: /^The period cuts through/, advice: 'Let it begin and end between occasions.' },
    { wording: /^The estimate (rests on only|is exactly the)|^The counts happen to fit exactly/ },
    {
      wording: /^Sigma rests on only|^Animals were met in a further cell/,
      plain:
        'Few animals were met in two places within one occasion, so their range is poorly known, and the number could be further off than its interval shows. Try longer occasions or smaller cells.',
    },
    {
      wording: /^Most of the weight is on models that (confound|give no .+ behind) (?<rows>.+)\.$/,
      plain: FEWER_MODELS,
    },
    {
      wording: /^Setting .+ aside has moved the average/,
      plain:
        'Some models were left out of the average, and they disagree with the rest, so the interval may be too narrow. Compare the models below before you settle on a figure.',
    },
    {
      wording: /^Models that give no standard error were left out, .+ rescaled, for (?<rows>.+)\.$/,
      plain: FEWER_MODELS,
    },
    {
      wording: /^These data are too sparse to measure overdispersion/,
      plain:
        'There are too few resightings to check how well the models fit, so the interval may be too narrow. Say so when you quote it.',
    },
    { wording: /^(Unreliable, with under|A standard error of 0 comes from) [^:]+: (?<rows>.+)\.$/ },
    { wording: /^(The mean stands in for the covariate|The unknown-sex model divides)/ },
    {
      wording: /^No formula has .+ in it, so/,
      advice: 'To use it, try other models and edit their formulas.',
    },
    { wording: /^(θ rests on fewer than|The θ of the whole study stands in)/ },
    { wording: /^(No animal was seen exactly twice|The share of known animals rises too unevenly)/ },
    { wording: /^(Each pair of consecutive occasions|Occasions .+ have fewer than)/ },
    {
      wording: /^(Left out (for want of a track|of the spatial data)|Occasions without a track on the grid)/,
    },
  ],
  note: [
    { wording: /^(Outside every date range|Date ranges without a survey|The covariate “.+” cannot be used)/ },
    { wording: /^Effort is not known in/ },
    { wording: /^A spatial model takes each trip as a secondary/ },
    { wording: /^No weight was given to| gave no estimate\. / },
    { wording: /^(Chao's Mth came to no more than|No (left|right) side was seen on two occasions)/ },
    { wording: /^(A capture probability at the very end|The jackknife that fitted best)/ },
    {
      wording:
        /^(Group .+ has no animals|There is only one group|The (estimates|probabilities) are for an animal whose)/,
    },
    { wording: /^(Left out: .+ with|Tags left out, .+ has) no capture|^The model counts .+ lost on capture/ },
    { wording: /^(The two classes coincide|One of the two classes is empty|Below 0: transients)/ },
    { wording: /^(Not surveyed, and left out|Most of the weight is on models without the parameter)/ },
    { wording: /^Not counted as effort|^\S+ animals? without a length had the mean put in/ },
  ],
};
