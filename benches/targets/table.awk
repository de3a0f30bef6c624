# Reads lines of work, items and cost. Those for the same work and items are ours and the baseline
# in turn, and the least of each counts.
!($1 in is_row) { is_row[$1]; rows[++row_count] = $1 }
!($2 in is_length) { is_length[$2]; lengths[++length_count] = $2 }
{
    key = $1 SUBSEP $2 SUBSEP (seen[$1, $2]++ % 2)
    if (!(key in cost) || $3 < cost[key]) cost[key] = $3
}

END {
    most = lengths[length_count]
    printf "| Work | Ours, %s an item | Baseline |", unit
    for (l = 1; l <= length_count; l++) printf " Ratio at %d |", lengths[l]
    printf "\n|---|--:|--:|"
    for (l = 1; l <= length_count; l++) printf "--:|"
    for (r = 1; r <= row_count; r++) {
        printf "\n| %s | %.2f | %.2f |", rows[r], cost[rows[r], most, 0] / most, cost[rows[r], most, 1] / most
        for (l = 1; l <= length_count; l++) {
            key = rows[r] SUBSEP lengths[l]
            if (key in seen) printf " %.2f |", cost[key, 0] / cost[key, 1]
            else printf " |"
        }
    }
    print ""
}
