package org.catchgrid.engine.method;

import java.util.Arrays;
import java.util.List;
import org.catchgrid.engine.model.JointModel;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.sparse.SymmetricPattern;

/**
 * Carries matrices between a member of a joint model and the whole, where the member's latent values are {@code z = B
 * x}. The member's records are summed on its own pattern, so a record costs no more than in a model of its own, however
 * many factors its field is made of.
 */
final class MemberMap {
    private final JointModel.Member member;
    private final SymmetricPattern own;
    private final JointModel.Loading[] loadings;

    /**
     * The products {@code B[i, p] B[j, q]}, listed for each entry {@code (i, j)} of the member's pattern: that entry,
     * the entry {@code (p, q)} of the joint pattern, and the two loadings.
     */
    private final int[] ownEntry;

    private final int[] jointEntry;
    private final short[] left;
    private final short[] right;

    /** How often the member's entry stands in its matrix, 1 or 2, and likewise the joint entry. */
    private final byte[] ownCount;

    private final byte[] jointCount;

    private interface ProductReader {
        void read(int entry, boolean diagonal, int left, int right, int p, int q);
    }

    MemberMap(JointModel.Member member, SymmetricPattern own, SymmetricPattern joint) {
        this.member = member;
        this.own = own;
        loadings = member.loadings().stream().flatMap(List::stream).toArray(JointModel.Loading[]::new);
        int[] count = {0};
        eachProduct(member, own, (entry, diagonal, a, b, p, q) -> count[0]++);
        ownEntry = new int[count[0]];
        jointEntry = new int[count[0]];
        left = new short[count[0]];
        right = new short[count[0]];
        ownCount = new byte[count[0]];
        jointCount = new byte[count[0]];
        count[0] = 0;
        eachProduct(member, own, (entry, diagonal, a, b, p, q) -> {
            int k = count[0]++;
            ownEntry[k] = entry;
            jointEntry[k] = joint.entry(p, q);
            left[k] = (short) a;
            right[k] = (short) b;
            ownCount[k] = (byte) (diagonal ? 1 : 2);
            jointCount[k] = (byte) (p == q ? 1 : 2);
        });
    }

    /** Adds the entries of {@code BᵀWB} to the joint pattern, where {@code W} has the member's. */
    static void addTo(SymmetricPattern.Builder joint, JointModel.Member member, SymmetricPattern own) {
        eachProduct(member, own, (entry, diagonal, a, b, p, q) -> joint.add(p, q));
    }

    private static void eachProduct(JointModel.Member member, SymmetricPattern own, ProductReader reader) {
        LatentModel model = member.model();
        int[] effectOf = new int[own.size()];
        int[] first = new int[model.effects().size() + 1];
        for (int e = 0; e < model.effects().size(); e++) {
            Arrays.fill(effectOf, model.offset(e), model.offset(e + 1), e);
            first[e + 1] = first[e] + member.loadings().get(e).size();
        }
        int[] from = member.loadings().stream()
                .flatMap(List::stream)
                .mapToInt(JointModel.Loading::from)
                .toArray();
        for (int j = 0; j < own.size(); j++) {
            for (int entry = own.start(j); entry < own.start(j + 1); entry++) {
                int i = own.row(entry);
                for (int a = first[effectOf[i]]; a < first[effectOf[i] + 1]; a++) {
                    for (int b = first[effectOf[j]]; b < first[effectOf[j] + 1]; b++) {
                        reader.read(
                                entry,
                                i == j,
                                a,
                                b,
                                from[a] + i - model.offset(effectOf[i]),
                                from[b] + j - model.offset(effectOf[j]));
                    }
                }
            }
        }
    }

    JointModel.Member member() {
        return member;
    }

    /** Returns the pattern of the member's curvature. */
    SymmetricPattern pattern() {
        return own;
    }

    /** Returns about how many operations it takes to carry one matrix. */
    double operations() {
        return 4.0 * ownEntry.length;
    }

    private double[] multipliers(double[] values) {
        return Arrays.stream(loadings)
                .mapToDouble(loading -> loading.value(values))
                .toArray();
    }

    /** Adds {@code BᵀWB} to a joint matrix. */
    void addCurvature(double[] curvature, double[] values, double[] joint) {
        double[] b = multipliers(values);
        for (int k = 0; k < ownEntry.length; k++) {
            joint[jointEntry[k]] += b[left[k]] * b[right[k]] * curvature[ownEntry[k]] * ownCount[k] / jointCount[k];
        }
    }

    /** Returns {@code BΣBᵀ} on the member's pattern. */
    double[] covariance(double[] joint, double[] values) {
        double[] b = multipliers(values);
        double[] covariance = new double[own.entries()];
        for (int k = 0; k < ownEntry.length; k++) {
            covariance[ownEntry[k]] += b[left[k]] * b[right[k]] * joint[jointEntry[k]];
        }
        return covariance;
    }

    /** Adds the derivative of {@code -tr(Σ BᵀWB) / 2} through {@code B}, for each joint hyperparameter. */
    void addTraceGradient(double[] curvature, double[] joint, double[] values, double[] gradient) {
        double[] b = multipliers(values);
        double[] slopes = new double[b.length];
        for (int k = 0; k < ownEntry.length; k++) {
            double half = curvature[ownEntry[k]] * joint[jointEntry[k]] * ownCount[k] / 2;
            slopes[left[k]] -= half * b[right[k]];
            slopes[right[k]] -= half * b[left[k]];
        }
        for (int a = 0; a < b.length; a++) {
            if (loadings[a].parameter() != JointModel.Loading.CONSTANT) {
                gradient[loadings[a].parameter()] += loadings[a].scale() * slopes[a];
            }
        }
    }

    /** Adds {@code gᵀ dB x} for each joint hyperparameter, where {@code g} is the member's and {@code x} is joint. */
    void addBilinearGradient(double[] g, double[] x, double[] gradient) {
        member.eachLoading((loading, offset, size) -> {
            for (int i = 0; i < size && loading.parameter() != JointModel.Loading.CONSTANT; i++) {
                gradient[loading.parameter()] += loading.scale() * g[offset + i] * x[loading.from() + i];
            }
        });
    }
}
