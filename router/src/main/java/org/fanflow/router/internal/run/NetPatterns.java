package org.fanflow.router.internal.run;

import java.util.Collection;
import java.util.List;
import org.fanflow.designs.internal.model.NetNames;

/**
 * Net names with the wildcards {@code *} and {@code ?}. A pattern matches a net's whole name, or the part after the
 * last slash of its sheet path, so {@code DQ*} finds {@code /Memory/DQ0}. A name may be spelt as its file
 * stores it or as the editor shows it, so {@code TX/PA9} finds <code>/TX{slash}PA9</code>.
 */
public record NetPatterns(List<String> patterns) {
    public NetPatterns {
        patterns = List.copyOf(patterns);
    }

    public boolean isEmpty() {
        return patterns.isEmpty();
    }

    public boolean matches(String net) {
        return patterns.stream().anyMatch(pattern -> matches(pattern, net));
    }

    /** The patterns that match none of {@code nets}, which are probably mistyped. */
    public List<String> unmatched(Collection<String> nets) {
        return patterns.stream()
                .filter(pattern -> nets.stream().noneMatch(net -> matches(pattern, net)))
                .toList();
    }

    public static boolean matches(String pattern, String net) {
        // The path is cut off first, since a slash that was escaped belongs to the label.
        return fitsEitherSpelling(pattern, net) || fitsEitherSpelling(pattern, net.substring(net.lastIndexOf('/') + 1));
    }

    private static boolean fitsEitherSpelling(String pattern, String name) {
        return fits(pattern, name) || name.indexOf('{') >= 0 && fits(pattern, NetNames.shown(name));
    }

    /** Only the latest star ever has to take more characters, so there is no exponential backtracking. */
    public static boolean fits(String pattern, String name) {
        int p = 0;
        int n = 0;
        int star = -1;
        int starEnd = 0;
        while (n < name.length()) {
            if (p < pattern.length() && pattern.charAt(p) == '*') {
                star = p++;
                starEnd = n;
            } else if (p < pattern.length() && (pattern.charAt(p) == '?' || pattern.charAt(p) == name.charAt(n))) {
                p++;
                n++;
            } else if (star >= 0) {
                p = star + 1;
                n = ++starEnd;
            } else {
                return false;
            }
        }
        return pattern.substring(p).chars().allMatch(c -> c == '*');
    }
}
