package org.fanflow.designs.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SexprTest {
    private static Sexpr parse(String text, char quote, boolean escapes) {
        return new SexprSyntax(new Input(Path.of("a"), text.getBytes(UTF_8)), quote, escapes).root("a test", "a");
    }

    @Test
    void takesAnotherQuoteAndPlainBackslashes() {
        Sexpr list = parse("(A 'C:\\new (1)\\' 5\" (b))", '\'', false);
        assertThat(list.word(0)).isEqualTo("C:\\new (1)\\");
        assertThat(list.word(1)).isEqualTo("5\"");
        assertThat(list.children()).extracting(Sexpr::head).containsExactly("b");
    }

    @Test
    void readsNumbersExactlyAsTheJdkDoes() {
        Random random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            BigDecimal number = BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(20));
            String text = random.nextBoolean() ? number.toPlainString() : number.toString();
            assertThat(parse("(a " + text + ")", '"', true).number(0)).as(text).isEqualTo(Double.parseDouble(text));
        }
    }
}
