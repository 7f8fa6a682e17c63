// Classical Robinson-Schensted insertion: one letter at a time, and in each row a scan to the left
// from the previous column. Reads 32-bit letters from standard input. Writes the seconds taken as
// a double, and then the entries of P and of Q row by row.
#include <algorithm>
#include <chrono>
#include <cstdint>
#include <cstdio>
#include <vector>

using Row = std::vector<int32_t>;

int main() {
    Row word;
    for (int32_t letter; std::fread(&letter, sizeof letter, 1, stdin) == 1;) word.push_back(letter);

    const auto start = std::chrono::steady_clock::now();
    std::vector<Row> p(1), q(1);
    int32_t time = 0;
    for (int32_t letter : word) {
        size_t column = std::upper_bound(p[0].begin(), p[0].end(), letter) - p[0].begin();
        size_t r = 0;
        while (column < p[r].size()) {
            std::swap(letter, p[r][column]);
            if (++r == p.size()) p.emplace_back(), q.emplace_back();
            const int32_t* row = p[r].data();
            column = std::min(column, p[r].size());
            while (column > 0 && row[column - 1] > letter) --column;
        }
        p[r].push_back(letter);
        q[r].push_back(++time);
    }
    const double seconds =
        std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();

    std::fwrite(&seconds, sizeof seconds, 1, stdout);
    for (const auto* tableau : {&p, &q})
        for (const Row& row : *tableau) std::fwrite(row.data(), sizeof(int32_t), row.size(), stdout);
}
