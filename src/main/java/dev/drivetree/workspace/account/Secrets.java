package dev.drivetree.workspace.account;

import dev.drivetree.model.json.Digests;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.stream.Collectors;

/** Secrets that the server makes up. They are too long to guess, so a fast hash is enough to store them. */
final class Secrets {
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final int BYTES = 32;

    private Secrets() {}

    static String random() {
        byte[] bytes = new byte[BYTES];
        RANDOM.nextBytes(bytes);
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    static String random(String alphabet, int length) {
        return RANDOM.ints(length, 0, alphabet.length())
                .mapToObj(index -> alphabet.substring(index, index + 1))
                .collect(Collectors.joining());
    }

    static String hash(String secret) {
        return Digests.of(secret);
    }
}
