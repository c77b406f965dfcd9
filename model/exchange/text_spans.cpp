#include "model/exchange/text_spans.h"

#include "model/base/result.h"

#include <QObject>

#include <yaml.h>

namespace sheetsmith {
namespace {

bool isLineBreak(QChar c)
{
    return c == u'\n' || c == u'\r';
}

class JsonSpanReader
{
public:
    explicit JsonSpanReader(const QString& text)
        : m_text(text)
    {}

    TextSpan read()
    {
        skipPunctuation();
        TextSpan span{TextSpan::Form::Scalar, m_at, m_at};
        const QChar first = m_text[m_at++];
        if (first == u'{' || first == u'[') {
            span.form = TextSpan::Form::Bracketed;
            for (skipPunctuation(); !isAt(u"]}"); skipPunctuation()) {
                const qsizetype entry = first == u'{' ? read().begin : m_at;
                span.children.push_back(read());
                span.children.back().entry = entry;
            }
            ++m_at;
        } else if (first == u'"') {
            while (m_text[m_at] != u'"')
                m_at += m_text[m_at] == u'\\' ? 2 : 1;
            ++m_at;
        } else {
            while (m_at < m_text.size() && !isAt(u" \t\r\n,]}"))
                ++m_at;
        }
        span.end = m_at;
        return span;
    }

private:
    bool isAt(QStringView characters) const { return characters.contains(m_text[m_at]); }
    void skipPunctuation()
    {
        while (isAt(u" \t\r\n,:"))
            ++m_at;
    }

    const QString& m_text;
    qsizetype m_at = 0;
};

/// The same layout in ASCII, so that libyaml's marks count UTF-16 units, and without the escapes that it refuses.
QByteArray asciiLayoutOf(const QString& text)
{
    QByteArray ascii(text.size(), 'x');
    for (qsizetype i = 0; i < text.size(); ++i) {
        if (text[i].unicode() < 0x7F)
            ascii[i] = text[i].toLatin1();
    }
    return ascii.replace("\\uD", "\\u0").replace("\\ud", "\\u0");
}

class YamlSpanReader
{
public:
    explicit YamlSpanReader(const QString& text)
        : m_text(text)
        , m_input(asciiLayoutOf(text))
    {
        if (!yaml_parser_initialize(&m_parser))
            throw std::bad_alloc();
        yaml_parser_set_input_string(&m_parser, reinterpret_cast<const uchar*>(m_input.constData()),
                                     size_t(m_input.size()));
    }
    ~YamlSpanReader()
    {
        yaml_event_delete(&m_event);
        yaml_parser_delete(&m_parser);
    }
    Q_DISABLE_COPY_MOVE(YamlSpanReader)

    TextSpan readDocument()
    {
        while (advance() == YAML_STREAM_START_EVENT || m_event.type == YAML_DOCUMENT_START_EVENT) {
        }
        return read();
    }

private:
    yaml_event_type_t advance()
    {
        yaml_event_delete(&m_event);
        if (!yaml_parser_parse(&m_parser, &m_event) || m_event.type == YAML_NO_EVENT)
            fail(QObject::tr("This is not valid YAML: %1.").arg(QString::fromUtf8(m_parser.problem)));
        return m_event.type;
    }

    qsizetype eventBegin() const { return qsizetype(m_event.start_mark.index); }
    qsizetype eventEnd() const { return qsizetype(m_event.end_mark.index); }

    TextSpan readScalar() const
    {
        TextSpan span{TextSpan::Form::Scalar, eventBegin(), eventBegin(), eventEnd()};
        // The anchor stays when the value is replaced, since aliases need it.
        if (m_event.type == YAML_SCALAR_EVENT && m_event.data.scalar.anchor && m_text[span.begin] == u'&') {
            span.begin += 1 + qsizetype(qstrlen(reinterpret_cast<const char*>(m_event.data.scalar.anchor)));
            while (span.begin < span.end && m_text[span.begin] == u' ')
                ++span.begin;
        }
        while (span.end > span.begin && isLineBreak(m_text[span.end - 1]))
            --span.end;
        return span;
    }

    /// Only spaces, comments and the list's own anchor stand before an item's dash.
    qsizetype dashAfter(qsizetype position) const
    {
        while (position < m_text.size() && m_text[position] != u'-')
            position = m_text[position] == u'#' ? lineEndAt(m_text, position) : position + 1;
        // The empty value of a key like "? a" is said to stand behind the next dash.
        return position < eventBegin() ? position : std::max<qsizetype>(0, m_text.lastIndexOf(u'-', eventBegin() - 1));
    }

    TextSpan read()
    {
        const bool isList = m_event.type == YAML_SEQUENCE_START_EVENT;
        if (!isList && m_event.type != YAML_MAPPING_START_EVENT)
            return readScalar();
        const bool isFlow = isList ? m_event.data.sequence_start.style == YAML_FLOW_SEQUENCE_STYLE
                                   : m_event.data.mapping_start.style == YAML_FLOW_MAPPING_STYLE;
        TextSpan span{isFlow ? TextSpan::Form::Bracketed : TextSpan::Form::Indented, eventBegin(), eventBegin()};
        // A list that is not indented below its key starts with its first dash, any other before it.
        qsizetype position = std::max(eventBegin(), eventEnd() - 1);
        while (advance() != (isList ? YAML_SEQUENCE_END_EVENT : YAML_MAPPING_END_EVENT)) {
            const qsizetype entry = isList && !isFlow ? dashAfter(position) : eventBegin();
            if (!isList) {
                read();
                advance();
            }
            span.children.push_back(read());
            span.children.back().entry = entry;
            position = lineEndAt(m_text, span.children.back().end);
        }
        span.end = isFlow ? eventEnd() : position;
        return span;
    }

    const QString& m_text;
    const QByteArray m_input;
    yaml_parser_t m_parser{};
    yaml_event_t m_event{};
};

} // namespace

TextSpan jsonSpans(const QString& text)
{
    return JsonSpanReader(text).read();
}

TextSpan yamlSpans(const QString& text)
{
    return YamlSpanReader(text).readDocument();
}

qsizetype lineStartAt(const QString& text, qsizetype position)
{
    while (position > 0 && !isLineBreak(text[position - 1]))
        --position;
    return position;
}

qsizetype lineEndAt(const QString& text, qsizetype position)
{
    while (position < text.size() && !isLineBreak(text[position]))
        ++position;
    return position;
}

} // namespace sheetsmith
