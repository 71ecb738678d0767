export const ELFFERS = "Elffers et al., Trade-offs Between Time and Memory";
export const PIPATSRISAWAT = "Pipatsrisawat and Darwiche; Atserias, Fichte and Thurley";
export const BEAME_SABHARWAL = "Beame and Sabharwal";
export const BEAME = "Beame, Kautz and Sabharwal";
export const HERTEL = "Hertel, Bacchus, Pitassi and Van Gelder";
export const VAN_GELDER = "Van Gelder";
export const JOHANNSEN = "Johannsen";
export const BONET_BUSS_JOHANNSEN = "Bonet, Buss and Johannsen";
export const BUSS_KOLODZIEJCZYK = "Buss and Kołodziejczyk";
export const JIA = "Jia, Lu, Liu and Zhang";
export const BELL = "Bell";
export const BUSS = "Buss, Proof Complexity (slides)";
export const BUSS_DAS_KNOP = "Buss, Das and Knop";
export const LINDBLAD = "Lindblad";
/** The heading of the searches that are our own. */
export const FINDING = "Finding a run";
