/**
 * For each language, a program that calls every routine of a generated module as its header says, and prints
 * k, dy, odes, rhs, de/dt, e and J by rows. `steps` are its command lines, where "tool" is the compiler.
 */
function cDriver({ nden, inputs, species, reactions }) {
  return `#include <stdio.h>
#include "network.h"
static void show(const double *values, int count) { for (int i = 0; i < count; i++) printf("%.17g\\n", values[i]); }
int main(void) {
  double n[] = {${nden}}, p[] = {${inputs}}, k[${reactions}], flux[${reactions}], f[${species + 1}], J[${species + 1}][${species + 1}];
  rates(n, p, k); show(k, nreactions);
  fluxes(k, n, flux); flux_sums(flux, f); show(f, nspecs);
  odes(n, p, f); show(f, nspecs);
  rhs(n, p, f); show(f, nspecs + 1);
  f[0] = energy_rate(n, p); f[1] = specific_energy(n, p); show(f, 2);
  jacobian(n, p, J); for (int i = 0; i <= nspecs; i++) show(J[i], nspecs + 1);
}`;
}

const fortranList = (values) => values.map((value) => value.toExponential().replace("e", "d")).join(", &\n");

export const DRIVERS = {
  c: {
    tool: "gcc",
    module: "network.h",
    main: "main.c",
    driver: cDriver,
    steps: ["tool -std=c99 -pedantic -Wall -Werror main.c -o main -lm", "./main"],
  },
  "c++": {
    tool: "g++",
    module: "network.h",
    main: "main.cpp",
    driver: cDriver,
    steps: ["tool -std=c++17 -pedantic -Wall -Werror main.cpp -o main", "./main"],
  },
  fortran: {
    tool: "gfortran",
    module: "network.f90",
    main: "main.f90",
    steps: ["tool -std=f95 -pedantic-errors network.f90 main.f90 -o main", "./main"],
    driver: ({ nden, inputs }) => `program main
use network
double precision :: n(nspecs), p(ninputs), k(nreactions), flux(nreactions)
double precision :: dy(nspecs), f(nspecs), g(nspecs + 1), J(nspecs + 1, nspecs + 1)
n = (/ ${fortranList(nden)} /)
p = (/ ${fortranList(inputs)} /)
call rates(n, p, k); call fluxes(k, n, flux); call flux_sums(flux, dy)
call odes(n, p, f); call rhs(n, p, g); call jacobian(n, p, J)
print "(es26.17e3)", k, dy, f, g, energy_rate(n, p), specific_energy(n, p), transpose(J)
end program`,
  },
  python: {
    tool: "python3",
    module: "network.py",
    main: "main.py",
    steps: ["tool main.py"],
    driver: ({ nden, inputs }) => `from network import *
n, p = [${nden}], [${inputs}]
k = rates(n, p)
print(*k, *flux_sums(fluxes(k, n)), *odes(n, p), *rhs(n, p), energy_rate(n, p), specific_energy(n, p), *sum(jacobian(n, p), []))`,
  },
  rust: {
    tool: "rustc",
    module: "network.rs",
    main: "main.rs",
    steps: ["tool -D warnings main.rs -o main", "./main"],
    driver: ({ nden, inputs }) => `mod network;
use network::*;
fn show(values: &[f64]) { for value in values { println!("{:e}", value); } }
fn main() {
  let (n, p) = ([${nden.map((value) => `${value}_f64`)}], [${inputs.map((value) => `${value}_f64`)}]);
  let (mut k, mut flux, mut f, mut j) = ([0.0; nreactions], [0.0; nreactions], [0.0; nspecs + 1], [[1.0; nspecs + 1]; nspecs + 1]);
  rates(&n, &p, &mut k); show(&k);
  fluxes(&k, &n, &mut flux); flux_sums(&flux, &mut f); show(&f[..nspecs]);
  odes(&n, &p, &mut f); show(&f[..nspecs]);
  rhs(&n, &p, &mut f); show(&f);
  show(&[energy_rate(&n, &p), specific_energy(&n, &p)]);
  jacobian(&n, &p, &mut j); for row in &j { show(row); }
}`,
  },
  r: {
    tool: "Rscript",
    module: "network.R",
    main: "main.R",
    steps: ["tool main.R"],
    driver: ({ nden, inputs }) => `source("network.R")
n <- c(${nden}); p <- c(${inputs}); k <- rates(n, p)
all <- c(k, flux_sums(fluxes(k, n)), odes(n, p), rhs(n, p), energy_rate(n, p), specific_energy(n, p), t(jacobian(n, p)))
cat(sprintf("%.17g", all))`,
  },
  julia: {
    tool: "julia",
    module: "network.jl",
    main: "main.jl",
    steps: ["tool main.jl"],
    driver: ({ nden, inputs }) => `include("network.jl")
const N = Network
n = Float64[${nden}]; p = Float64[${inputs}]; k = N.rates(n, p)
foreach(println, vcat(k, N.flux_sums(N.fluxes(k, n)), N.odes(n, p), N.rhs(n, p), N.energy_rate(n, p), N.specific_energy(n, p), vec(permutedims(N.jacobian(n, p)))))`,
  },
};
