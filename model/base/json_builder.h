#pragma once

#include "model/base/json.h"

#include <QHash>

#include <string_view>
#include <vector>

namespace sheetsmith {

/// Unlike QString::fromUtf8(), it keeps a leading U+FEFF, which inside a value is text and no byte-order mark.
QString textOfUtf8(std::string_view utf8);

/// Assembles a value from a parser's events, with each container allocated once and each key shared.
class JsonBuilder
{
public:
    /// False past limits::dataDepth.
    [[nodiscard]] bool open(Json::Kind container);
    void key(std::string_view utf8);
    void value(Json value);
    /// Ends the innermost container. Of a repeated key the last value counts, as in JavaScript.
    void close();

    /// A key that was repeated in the object that was closed last; null if none.
    const QString& repeatedKey() const { return m_repeatedKey; }
    /// The value that was completed last: at the end, the whole.
    const Json& last() const { return m_pending.back().value; }

private:
    struct Level {
        Json::Kind kind;
        size_t start;
        QString key;
    };

    std::vector<Level> m_levels;
    std::vector<JsonMember> m_pending;
    QString m_key;
    QString m_repeatedKey;
};

} // namespace sheetsmith
