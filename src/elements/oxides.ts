/** The oxides in which XRF results are reported. Halogens, noble gases and the rest go as the element. */
export const DEFAULT_OXIDES: readonly string[] = `H2O Li2O BeO B2O3 CO2 N2O5 Na2O MgO Al2O3 SiO2 P2O5 SO3 K2O
  CaO Sc2O3 TiO2 V2O5 Cr2O3 MnO Fe2O3 Co3O4 NiO CuO ZnO Ga2O3 GeO2 As2O3 SeO2 Rb2O SrO Y2O3 ZrO2 Nb2O5 MoO3
  Tc2O7 RuO2 Rh2O3 PdO Ag2O CdO In2O3 SnO2 Sb2O3 TeO2 Cs2O BaO La2O3 CeO2 Pr6O11 Nd2O3 Pm2O3 Sm2O3 Eu2O3 Gd2O3
  Tb4O7 Dy2O3 Ho2O3 Er2O3 Tm2O3 Yb2O3 Lu2O3 HfO2 Ta2O5 WO3 Re2O7 OsO4 IrO2 PtO2 Au2O3 HgO Tl2O3 PbO Bi2O3 PoO2
  Fr2O RaO Ac2O3 ThO2 Pa2O5 U3O8 NpO2 PuO2 Am2O3 Cm2O3 Bk2O3 Cf2O3 Es2O3`.split(/\s+/);
