package org.fanflow.router.cli;

import org.fanflow.designs.DesignException;
import org.fanflow.designs.Lengths;
import picocli.CommandLine;

/** Reads an option's length as nanometres. */
final class LengthConverter implements CommandLine.ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
        try {
            return Lengths.parse(text);
        } catch (DesignException fault) {
            throw new CommandLine.TypeConversionException(fault.getMessage());
        }
    }
}
