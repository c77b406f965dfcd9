#include "model/base/extent.h"
#include "model/base/json_builder.h"
#include "model/base/limits.h"
#include "model/exchange/yaml.h"
#include "model/exchange/yaml_blocks.h"
#include "model/exchange/yaml_mask.h"
#include "model/exchange/yaml_scalar.h"

#include <QObject>

#include <yaml.h>

#include <cmath>
#include <unordered_map>
#include <unordered_set>

namespace sheetsmith {
namespace {

constexpr const char* yamlByteOrderMark = "\xEF\xBB\xBF";

std::string_view yamlText(const yaml_char_t* text)
{
    return text ? reinterpret_cast<const char*>(text) : std::string_view();
}

QString yamlName(std::string_view utf8)
{
    constexpr qsizetype longest = 80;
    return unmaskedScalar(utf8, false).left(longest);
}

/// "int" for !!int; empty for a tag that is not one of YAML's own.
std::string_view coreTagName(std::string_view tag)
{
    constexpr std::string_view prefix = "tag:yaml.org,2002:";
    return tag.starts_with(prefix) ? tag.substr(prefix.size()) : std::string_view();
}

/// Long text counts as many values, or aliases of it could fill the disk when they are written out.
qsizetype extraValuesFor(std::string_view text)
{
    constexpr qsizetype bytesPerValue = 64;
    return qsizetype(text.size()) / bytesPerValue;
}

/// Turns libyaml's events for one file into a value.
class YamlReader
{
public:
    explicit YamlReader(const QByteArray& utf8)
        : m_input(maskForLibyaml(utf8))
        , m_isMasked(m_input.size() != utf8.size())
    {
        if (!yaml_parser_initialize(&m_parser))
            throw std::bad_alloc();
        yaml_parser_set_encoding(&m_parser, YAML_UTF8_ENCODING);
        yaml_parser_set_input_string(&m_parser, reinterpret_cast<const uchar*>(m_input.constData()),
                                     size_t(m_input.size()));
    }
    ~YamlReader()
    {
        yaml_event_delete(&m_event);
        yaml_parser_delete(&m_parser);
    }
    Q_DISABLE_COPY_MOVE(YamlReader)

    Json read()
    {
        if (!m_isMasked && m_input.isValidUtf8()) {
            if (const auto value = readYamlBlocks({m_input.constData(), size_t(m_input.size())}))
                return *value;
        }
        advance();
        if (advance() != YAML_DOCUMENT_START_EVENT)
            refuse(QObject::tr("The file holds no data."));
        advance();
        JsonBuilder builder;
        readValue(builder, 0);
        advance();
        if (advance() != YAML_STREAM_END_EVENT)
            refuse(QObject::tr("A second YAML document begins here, but a file can hold only one."));
        return builder.last();
    }

    /// Keeps nothing, so that too many values are refused before they take memory. Mistakes are left to read().
    void countValues()
    {
        qsizetype values = 0;
        // For each open container: a list, or in a mapping what comes next.
        enum class Next : quint8 { Item, Key, Value };
        std::vector<Next> open;
        for (; yaml_parser_parse(&m_parser, &m_event) && m_event.type != YAML_STREAM_END_EVENT &&
               open.size() <= size_t(limits::dataDepth);
             yaml_event_delete(&m_event)) {
            const yaml_event_type_t type = m_event.type;
            const bool opens = type == YAML_SEQUENCE_START_EVENT || type == YAML_MAPPING_START_EVENT;
            if (type == YAML_SEQUENCE_END_EVENT || type == YAML_MAPPING_END_EVENT)
                open.pop_back();
            if (!opens && type != YAML_SCALAR_EVENT && type != YAML_ALIAS_EVENT)
                continue;
            const Next role = open.empty() ? Next::Item : open.back();
            if (role != Next::Item)
                open.back() = role == Next::Key ? Next::Value : Next::Key;
            if (role != Next::Key)
                checkValueCount(++values);
            if (opens)
                open.push_back(type == YAML_MAPPING_START_EVENT ? Next::Key : Next::Item);
        }
    }

private:
    /// How large a value is with its aliases written out.
    struct Extent {
        qsizetype values = 1;
        int depth = 0;

        void include(Extent child)
        {
            values += child.values;
            depth = std::max(depth, child.depth + 1);
        }
    };
    struct Anchor {
        Json value;
        Extent extent;
    };
    struct Key {
        std::string utf8;
        int line;
    };

    int line() const { return int(m_event.start_mark.line) + 1; }
    [[noreturn]] void refuse(const QString& cause) const { fail(Error{cause}.atLine(line())); }

    yaml_event_type_t advance()
    {
        yaml_event_delete(&m_event);
        if (!yaml_parser_parse(&m_parser, &m_event))
            fail(syntaxError());
        return m_event.type;
    }

    Error syntaxError() const
    {
        const QString problem = QString::fromUtf8(m_parser.problem);
        const qsizetype linesBefore = m_parser.error == YAML_READER_ERROR
                                          ? m_input.left(qsizetype(m_parser.problem_offset)).count('\n')
                                          : qsizetype(m_parser.problem_mark.line);
        const bool beganEarlier = m_parser.context && m_parser.context_mark.line < m_parser.problem_mark.line;
        const QString cause = beganEarlier ? QObject::tr("This is not valid YAML: %1, in what begins on line %2.")
                                                 .arg(problem, QString::number(m_parser.context_mark.line + 1))
                                           : QObject::tr("This is not valid YAML: %1.").arg(problem);
        return Error{cause}.atLine(int(linesBefore) + 1);
    }

    [[noreturn]] void refuseTag(std::string_view tag) const
    {
        const std::string_view name = coreTagName(tag);
        refuse(QObject::tr("The tag %1 is unknown or does not suit its value.")
                   .arg(name.empty() ? yamlName(tag) : "!!" + yamlName(name)));
    }

    void checkDepth(int depth) const
    {
        if (depth > limits::dataDepth)
            refuse(QObject::tr("The data is nested deeper than %1 levels.").arg(limits::dataDepth));
    }

    Extent readValue(JsonBuilder& builder, int depth)
    {
        if (m_event.type == YAML_SCALAR_EVENT || m_event.type == YAML_ALIAS_EVENT) {
            Anchor leaf = m_event.type == YAML_SCALAR_EVENT ? readScalar() : readAlias();
            checkDepth(depth + leaf.extent.depth);
            if (!std::isfinite(leaf.value.toNumber()))
                refuse(QObject::tr("Documents cannot hold an infinite number or “not a number” (.inf, .nan)."));
            builder.value(std::move(leaf.value));
            return leaf.extent;
        }

        const bool isList = m_event.type == YAML_SEQUENCE_START_EVENT;
        const std::string_view tag =
            yamlText(isList ? m_event.data.sequence_start.tag : m_event.data.mapping_start.tag);
        if (!tag.empty() && tag != "!" && coreTagName(tag) != (isList ? "seq" : "map"))
            refuseTag(tag);
        const std::string anchor(
            yamlText(isList ? m_event.data.sequence_start.anchor : m_event.data.mapping_start.anchor));
        if (!anchor.empty())
            m_anchors[anchor] = {};
        // A merged value has a builder of its own, so only the reader knows the whole depth.
        checkDepth(builder.open(isList ? Json::Kind::Array : Json::Kind::Object) ? depth + 1 : limits::dataDepth + 1);
        const Extent extent = isList ? readItems(builder, depth + 1) : readMembers(builder, depth + 1);
        if (!anchor.empty() && m_anchors[anchor].value.isAbsent())
            m_anchors[anchor] = {builder.last(), extent};
        return extent;
    }

    Extent readItems(JsonBuilder& builder, int depth)
    {
        Extent extent{1, 1};
        while (advance() != YAML_SEQUENCE_END_EVENT)
            extent.include(readValue(builder, depth));
        builder.close();
        return extent;
    }

    Extent readMembers(JsonBuilder& builder, int depth)
    {
        Extent extent{1, 1};
        const size_t firstKey = m_keys.size();
        std::unordered_set<std::string> taken; // Filled only where there is a merge.
        size_t nextToTake = firstKey;
        while (advance() != YAML_MAPPING_END_EVENT) {
            if (isMergeKey()) {
                for (; nextToTake < m_keys.size(); ++nextToTake)
                    taken.insert(m_keys[nextToTake].utf8);
                extent.include(readMerge(builder, depth, taken));
            } else {
                m_keys.push_back({readKey(), line()});
                builder.key(m_keys.back().utf8);
                extent.values += extraValuesFor(m_keys.back().utf8);
                advance();
                extent.include(readValue(builder, depth));
            }
        }
        builder.close();
        if (!builder.repeatedKey().isNull())
            checkKeysDiffer(firstKey);
        m_keys.resize(firstKey);
        return extent;
    }

    /// A key may override a merged one, but not one that is written in the same mapping.
    void checkKeysDiffer(size_t firstKey) const
    {
        std::unordered_set<std::string_view> seen;
        for (size_t i = firstKey; i < m_keys.size(); ++i) {
            if (!seen.insert(m_keys[i].utf8).second)
                fail(Error{QObject::tr("The key “%1” appears twice.").arg(yamlName(m_keys[i].utf8))}.atLine(
                    m_keys[i].line));
        }
    }

    /// Adds the members whose keys are not taken yet.
    Extent readMerge(JsonBuilder& builder, int depth, std::unordered_set<std::string>& taken)
    {
        const int mergeLine = line();
        advance();
        JsonBuilder sourceBuilder;
        const Extent extent = readValue(sourceBuilder, depth);
        const Json& given = sourceBuilder.last();
        for (const Json& source : given.isArray() ? given.items() : QList<Json>{given}) {
            if (!source.isObject())
                fail(Error{QObject::tr("Only a mapping or a list of mappings can be merged with <<.")}.atLine(
                    mergeLine));
            for (const JsonMember& member : source.members()) {
                if (const auto [key, isNew] = taken.insert(member.key.toStdString()); isNew) {
                    builder.key(*key);
                    builder.value(member.value);
                }
            }
        }
        return extent;
    }

    std::string_view scalarText() const
    {
        return {reinterpret_cast<const char*>(m_event.data.scalar.value), m_event.data.scalar.length};
    }
    bool isPlainScalar() const
    {
        return m_event.type == YAML_SCALAR_EVENT && m_event.data.scalar.style == YAML_PLAIN_SCALAR_STYLE &&
               !m_event.data.scalar.tag;
    }
    bool isMergeKey() const
    {
        return m_event.type == YAML_SCALAR_EVENT && scalarText() == "<<" &&
               (isPlainScalar() || coreTagName(yamlText(m_event.data.scalar.tag)) == "merge");
    }

    using KeyBytes = std::string; // lupdate would take "std" in a return type for the class of the function

    KeyBytes readKey()
    {
        if (isPlainScalar() && !m_isMasked && !m_event.data.scalar.anchor && resolveYamlScalar(scalarText()).isAbsent())
            return std::string(scalarText());
        const Json key = m_event.type == YAML_SCALAR_EVENT  ? readScalar().value
                         : m_event.type == YAML_ALIAS_EVENT ? readAlias().value
                                                            : Json::object();
        if (key.isContainer())
            refuse(QObject::tr("A key must be text, not a list or a mapping."));
        if (key.isString())
            return key.toString().toStdString();
        if (key.isNumber())
            return numberToText(key.toNumber()).toStdString();
        return key.isNull() ? "null" : key.toBool() ? "true" : "false";
    }

    Anchor readScalar()
    {
        const std::string_view text = scalarText();
        Json value = isPlainScalar() ? resolveYamlScalar(text) : taggedScalar();
        if (value.isAbsent()) {
            value = m_isMasked ? unmaskedScalar(text, m_event.data.scalar.style == YAML_DOUBLE_QUOTED_SCALAR_STYLE)
                               : QString::fromUtf8(text.data(), qsizetype(text.size()));
            // UTF-8 cannot hold it, so storing would make a question mark of it.
            if (m_isMasked && !value.toString().isValidUtf16())
                refuse(QObject::tr("The text holds half of a Unicode surrogate pair."));
        }
        Anchor scalar{std::move(value), {1 + extraValuesFor(text), 0}};
        if (m_event.data.scalar.anchor)
            m_anchors[std::string(yamlText(m_event.data.scalar.anchor))] = scalar;
        return scalar;
    }

    /// Absent where the scalar is text.
    Json taggedScalar() const
    {
        const std::string_view tag = yamlText(m_event.data.scalar.tag);
        const std::string_view name = coreTagName(tag);
        if (tag.empty() || tag == "!" || name == "str" || name == "timestamp")
            return {};
        const std::string_view text = scalarText();
        if (text.empty() && (name == "seq" || name == "map"))
            return name == "seq" ? Json::array() : Json::object();
        Json value = resolveYamlScalar(text);
        const bool isWhole = value.isNumber() && value.toNumber() == std::trunc(value.toNumber());
        if ((name == "null" && value.isNull()) || (name == "bool" && value.isBool()) || (name == "int" && isWhole) ||
            (name == "float" && value.isNumber()))
            return value;
        refuseTag(tag);
    }

    Anchor readAlias()
    {
        const std::string name(yamlText(m_event.data.alias.anchor));
        const auto found = m_anchors.find(name);
        if (found == m_anchors.end())
            refuse(QObject::tr("The alias *%1 has no anchor before it.").arg(yamlName(name)));
        const Anchor& anchor = found->second;
        if (anchor.value.isAbsent())
            refuse(QObject::tr("The alias *%1 stands inside the value that it names.").arg(yamlName(name)));
        m_aliasValues += anchor.extent.values;
        if (m_aliasValues > limits::yamlAliasValues)
            refuse(
                QObject::tr("The aliases in this file expand to more than %L1 values.").arg(limits::yamlAliasValues));
        return anchor;
    }

    const QByteArray m_input;
    const bool m_isMasked; // Every mask is longer than what it hides.
    yaml_parser_t m_parser{};
    yaml_event_t m_event{};
    std::vector<Key> m_keys;                           // of all open mappings, outermost first
    std::unordered_map<std::string, Anchor> m_anchors; // absent while the anchored value is still open
    qsizetype m_aliasValues = 0;
};

} // namespace

Result<Json> parseYaml(const QByteArray& utf8)
{
    const bool hasMark = utf8.startsWith(yamlByteOrderMark);
    const QByteArray text = hasMark ? utf8.sliced(qstrlen(yamlByteOrderMark)) : utf8;
    return guarded([&] {
        if (mayHoldTooManyValues(text.size()))
            YamlReader(text).countValues();
        return YamlReader(text).read();
    });
}

} // namespace sheetsmith
