/** Reagents and solvents, which stand as a whole formula, adduct part or bracket. */
export const ACRONYMS: ReadonlyMap<string, string> = new Map([
  ["THF", "C4H8O"], // tetrahydrofuran
  ["thf", "C4H8O"], // tetrahydrofuran
  ["MeTHF", "C5H10O"], // 2-methyltetrahydrofuran
  ["DCM", "CH2Cl2"], // dichloromethane
  ["DCE", "C2H4Cl2"], // 1,2-dichloroethane
  ["DMF", "C3H7NO"], // dimethylformamide
  ["dmf", "C3H7NO"], // dimethylformamide
  ["DMSO", "C2H6OS"], // dimethyl sulfoxide
  ["dmso", "C2H6OS"], // dimethyl sulfoxide
  ["DMA", "C4H9NO"], // dimethylacetamide
  ["DMAc", "C4H9NO"], // dimethylacetamide
  ["DME", "C4H10O2"], // 1,2-dimethoxyethane
  ["dme", "C4H10O2"], // 1,2-dimethoxyethane
  ["NMP", "C5H9NO"], // N-methylpyrrolidone
  ["ACN", "C2H3N"], // acetonitrile
  ["IPA", "C3H8O"], // isopropanol
  ["IPAc", "C5H10O2"], // isopropyl acetate
  ["MTBE", "C5H12O"], // methyl tert-butyl ether
  ["TBME", "C5H12O"], // methyl tert-butyl ether
  ["CPME", "C6H12O"], // cyclopentyl methyl ether
  ["MEK", "C4H8O"], // butanone
  ["MIBK", "C6H12O"], // methyl isobutyl ketone
  ["HMPA", "C6H18N3OP"], // hexamethylphosphoramide
  ["DMPU", "C6H12N2O"], // dimethylpropyleneurea
  ["HFIP", "C3H2F6O"], // hexafluoroisopropanol
  ["TFE", "C2H3F3O"], // trifluoroethanol
  ["DMS", "C2H6S"], // dimethyl sulfide
  ["DMI", "C5H10N2O"], // dimethylimidazolidinone
  ["DMSO-d6", "C2D6OS"], // deuterated dimethyl sulfoxide
  ["THF-d8", "C4D8O"], // deuterated tetrahydrofuran
  ["DMF-d7", "C3D7NO"], // deuterated dimethylformamide
  ["DCM-d2", "CD2Cl2"], // deuterated dichloromethane
  ["MeOH-d4", "CD4O"], // deuterated methanol
  ["MeOD-d4", "CD4O"], // deuterated methanol
  ["MeCN-d3", "C2D3N"], // deuterated acetonitrile
  ["TEA", "C6H15N"], // triethylamine
  ["DIPEA", "C8H19N"], // diisopropylethylamine
  ["DIEA", "C8H19N"], // diisopropylethylamine
  ["DIPA", "C6H15N"], // diisopropylamine
  ["DBU", "C9H16N2"], // diazabicycloundecene
  ["DBN", "C7H12N2"], // diazabicyclononene
  ["TBD", "C7H13N3"], // triazabicyclodecene
  ["DABCO", "C6H12N2"], // diazabicyclooctane
  ["DMAP", "C7H10N2"], // 4-dimethylaminopyridine
  ["NMM", "C5H11NO"], // N-methylmorpholine
  ["NMI", "C4H6N2"], // N-methylimidazole
  ["TMG", "C5H13N3"], // tetramethylguanidine
  ["TMEDA", "C6H16N2"], // tetramethylethylenediamine
  ["tmeda", "C6H16N2"], // tetramethylethylenediamine
  ["DMEDA", "C4H12N2"], // dimethylethylenediamine
  ["PMDTA", "C9H23N3"], // pentamethyldiethylenetriamine
  ["PMDETA", "C9H23N3"], // pentamethyldiethylenetriamine
  ["LiTMP", "C9H18LiN"], // lithium tetramethylpiperidide
  ["LDA", "C6H14LiN"], // lithium diisopropylamide
  ["HMDS", "C6H19NSi2"], // hexamethyldisilazane
  ["LiHMDS", "C6H18LiNSi2"], // lithium hexamethyldisilazide
  ["LHMDS", "C6H18LiNSi2"], // lithium hexamethyldisilazide
  ["NaHMDS", "C6H18NNaSi2"], // sodium hexamethyldisilazide
  ["KHMDS", "C6H18KNSi2"], // potassium hexamethyldisilazide
  ["Py", "C5H5N"], // pyridine
  ["py", "C5H5N"], // pyridine
  ["en", "C2H8N2"], // ethylenediamine
  ["TFA", "C2HF3O2"], // trifluoroacetic acid
  ["TFAA", "C4F6O3"], // trifluoroacetic anhydride
  ["PTSA", "C7H8O3S"], // p-toluenesulfonic acid
  ["TSA", "C7H8O3S"], // p-toluenesulfonic acid
  ["PPTS", "C12H13NO3S"], // pyridinium p-toluenesulfonate
  ["CSA", "C10H16O4S"], // camphorsulfonic acid
  ["MSA", "CH4O3S"], // methanesulfonic acid
  ["EDTA", "C10H16N2O8"], // ethylenediaminetetraacetic acid
  ["KHP", "C8H5KO4"], // potassium hydrogen phthalate
  ["Tris", "C4H11NO3"], // tris(hydroxymethyl)aminomethane
  ["TRIS", "C4H11NO3"], // tris(hydroxymethyl)aminomethane
  ["HEPES", "C8H18N2O4S"], // hydroxyethylpiperazineethanesulfonic acid
  ["MOPS", "C7H15NO4S"], // morpholinopropanesulfonic acid
  ["DCC", "C13H22N2"], // dicyclohexylcarbodiimide
  ["DCU", "C13H24N2O"], // dicyclohexylurea
  ["DIC", "C7H14N2"], // diisopropylcarbodiimide
  ["EDC", "C8H17N3"], // ethyl(dimethylaminopropyl)carbodiimide, free base
  ["CDI", "C7H6N4O"], // carbonyldiimidazole
  ["HATU", "C10H15F6N6OP"], // azabenzotriazolyl tetramethyluronium hexafluorophosphate
  ["HBTU", "C11H16F6N5OP"], // benzotriazolyl tetramethyluronium hexafluorophosphate
  ["HCTU", "C11H15ClF6N5OP"], // chlorobenzotriazolyl tetramethyluronium hexafluorophosphate
  ["TBTU", "C11H16BF4N5O"], // benzotriazolyl tetramethyluronium tetrafluoroborate
  ["TCFH", "C5H12ClF6N2P"], // tetramethylchloroformamidinium hexafluorophosphate
  ["COMU", "C12H19F6N4O4P"], // Oxyma morpholinouronium hexafluorophosphate
  ["BOP", "C12H22F6N6OP2"], // Castro's reagent
  ["PyBOP", "C18H28F6N6OP2"], // benzotriazolyloxytripyrrolidinophosphonium hexafluorophosphate
  ["PyAOP", "C17H27F6N7OP2"], // azabenzotriazolyloxytripyrrolidinophosphonium hexafluorophosphate
  ["PyBroP", "C12H24BrF6N3P2"], // bromotripyrrolidinophosphonium hexafluorophosphate
  ["TCDI", "C7H6N4S"], // thiocarbonyldiimidazole
  ["HOBt", "C6H5N3O"], // hydroxybenzotriazole
  ["HOBT", "C6H5N3O"], // hydroxybenzotriazole
  ["HOAt", "C5H4N4O"], // hydroxyazabenzotriazole
  ["NHS", "C4H5NO3"], // N-hydroxysuccinimide
  ["NHPI", "C8H5NO3"], // N-hydroxyphthalimide
  ["T3P", "C9H21O6P3"], // propylphosphonic anhydride
  ["DPPA", "C12H10N3O3P"], // diphenylphosphoryl azide
  ["DEAD", "C6H10N2O4"], // diethyl azodicarboxylate
  ["DIAD", "C8H14N2O4"], // diisopropyl azodicarboxylate
  ["NBS", "C4H4BrNO2"], // N-bromosuccinimide
  ["NIS", "C4H4INO2"], // N-iodosuccinimide
  ["DBDMH", "C5H6Br2N2O2"], // dibromodimethylhydantoin
  ["NFSI", "C12H10FNO4S2"], // N-fluorobenzenesulfonimide
  ["DAST", "C4H10F3NS"], // diethylaminosulfur trifluoride
  ["TCCA", "C3Cl3N3O3"], // trichloroisocyanuric acid
  ["mCPBA", "C7H5ClO3"], // 3-chloroperbenzoic acid
  ["m-CPBA", "C7H5ClO3"], // 3-chloroperbenzoic acid
  ["MCPBA", "C7H5ClO3"], // 3-chloroperbenzoic acid
  ["DDQ", "C8Cl2N2O2"], // dichlorodicyanobenzoquinone
  ["DMP", "C13H13IO8"], // Dess-Martin periodinane
  ["IBX", "C7H5IO4"], // 2-iodoxybenzoic acid
  ["PIDA", "C10H11IO4"], // (diacetoxyiodo)benzene
  ["PIFA", "C10H5F6IO4"], // (bis(trifluoroacetoxy)iodo)benzene
  ["PCC", "C5H6ClCrNO3"], // pyridinium chlorochromate
  ["PDC", "C10H12Cr2N2O7"], // pyridinium dichromate
  ["TEMPO", "C9H18NO"], // tetramethylpiperidinyloxyl
  ["NMO", "C5H11NO2"], // N-methylmorpholine N-oxide
  ["TPAP", "C12H28NO4Ru"], // tetrapropylammonium perruthenate
  ["TBHP", "C4H10O2"], // tert-butyl hydroperoxide
  ["DTBP", "C8H18O2"], // di-tert-butyl peroxide
  ["DMDO", "C3H6O2"], // dimethyldioxirane
  ["CAN", "H8CeN8O18"], // ceric ammonium nitrate
  ["AIBN", "C8H12N4"], // azobisisobutyronitrile
  ["BPO", "C14H10O4"], // benzoyl peroxide
  ["BHT", "C15H24O"], // butylated hydroxytoluene
  ["LAH", "LiAlH4"], // lithium aluminium hydride
  ["DIBAL", "C8H19Al"], // diisobutylaluminium hydride
  ["DIBALH", "C8H19Al"], // diisobutylaluminium hydride
  ["DIBAL-H", "C8H19Al"], // diisobutylaluminium hydride
  ["STAB", "C6H10BNaO6"], // sodium triacetoxyborohydride
  ["9-BBN", "C8H15B"], // 9-borabicyclononane
  ["DTT", "C4H10O2S2"], // dithiothreitol
  ["TCEP", "C9H15O6P"], // tris(carboxyethyl)phosphine
  ["TBAF", "C16H36FN"], // tetrabutylammonium fluoride
  ["TBAB", "C16H36BrN"], // tetrabutylammonium bromide
  ["TBAI", "C16H36IN"], // tetrabutylammonium iodide
  ["TBACl", "C16H36ClN"], // tetrabutylammonium chloride
  ["TBAOH", "C16H37NO"], // tetrabutylammonium hydroxide
  ["TMAH", "C4H13NO"], // tetramethylammonium hydroxide
  ["LiTFSI", "C2F6LiNO4S2"], // lithium bis(trifluoromethanesulfonyl)imide
  ["LiFSI", "F2LiNO4S2"], // lithium bis(fluorosulfonyl)imide
  ["CTAB", "C19H42BrN"], // cetyltrimethylammonium bromide
  ["SDS", "C12H25NaO4S"], // sodium dodecyl sulfate
  ["TEOS", "C8H20O4Si"], // tetraethyl orthosilicate
  ["DHP", "C5H8O"], // dihydropyran
  ["TPPO", "C18H15OP"], // triphenylphosphine oxide
  ["TOPO", "C24H51OP"], // trioctylphosphine oxide
  ["BINAP", "C44H32P2"], // bis(diphenylphosphino)binaphthyl
  ["BINOL", "C20H14O2"], // binaphthol
  ["XPhos", "C33H49P"], // dicyclohexyl(triisopropylbiphenylyl)phosphine
  ["SPhos", "C26H35O2P"], // dicyclohexyl(dimethoxybiphenylyl)phosphine
  ["RuPhos", "C30H43O2P"], // dicyclohexyl(diisopropoxybiphenylyl)phosphine
  ["DavePhos", "C26H36NP"], // dicyclohexyl(dimethylaminobiphenylyl)phosphine
  ["JohnPhos", "C20H27P"], // biphenylyldi-tert-butylphosphine
  ["BrettPhos", "C35H53O2P"], // dicyclohexyl(triisopropyldimethoxybiphenylyl)phosphine
  ["DPEPhos", "C36H28OP2"], // bis(diphenylphosphinophenyl) ether
  ["Xantphos", "C39H32OP2"], // bis(diphenylphosphino)dimethylxanthene
  ["XantPhos", "C39H32OP2"], // bis(diphenylphosphino)dimethylxanthene
  ["DPPF", "C34H28FeP2"], // bis(diphenylphosphino)ferrocene
  ["DPPE", "C26H24P2"], // bis(diphenylphosphino)ethane
  ["DPPP", "C27H26P2"], // bis(diphenylphosphino)propane
  ["DPPB", "C28H28P2"], // bis(diphenylphosphino)butane
  ["COD", "C8H12"], // 1,5-cyclooctadiene
]);

/** Words that chemists use for two things, with a clear spelling of each. */
export const AMBIGUOUS_WORDS: ReadonlyMap<string, string[]> = new Map([
  ["NCS", ["C4H4ClNO2", "SCN"]], // N-chlorosuccinimide, or the thiocyanate radical
  ["TMS", ["SiMe4", "SiMe3"]], // tetramethylsilane, or the trimethylsilyl group
]);

/** Acids whose acronym means the anion when it is bound to a metal, as in Pd(TFA)2. */
export const ACID_ANIONS: ReadonlyMap<string, string> = new Map([
  ["TFA", "CF3CO2"],
  ["EDTA", "C10H12N2O8"],
  ["HMDS", "N(SiMe3)2"],
]);

/** Acronyms with no formula here, whose letters happen to spell elements. */
export const NOT_FORMULAS: ReadonlySet<string> = new Set(
  "PBS PVC PVP PPV CNT TNT DDT NHC PCB NBP YBCO BSCCO LiBOB NaFSI KFSI".split(" "),
);
