package org.fanflow.router.cli;

import org.fanflow.flow.Solver;
import picocli.CommandLine;

/** Reads a solver's name. */
final class SolverConverter implements CommandLine.ITypeConverter<Solver> {
    @Override
    public Solver convert(String name) {
        try {
            return Solver.named(name);
        } catch (IllegalArgumentException fault) {
            throw new CommandLine.TypeConversionException(fault.getMessage());
        }
    }
}
