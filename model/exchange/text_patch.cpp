#include "model/exchange/text_patch.h"

#include "model/base/diff.h"
#include "model/base/json_text.h"
#include "model/base/text_encoding.h"
#include "model/exchange/source_file.h"
#include "model/exchange/text_style.h"
#include "model/exchange/yaml.h"

namespace sheetsmith {
namespace {

/// A file's text, and what it takes to save it in the same way.
struct SavedText {
    explicit SavedText(const QByteArray& bytes)
        : encoding(encodingOf(bytes))
        , text(QStringDecoder(encoding, QStringConverter::Flag::ConvertInitialBom).decode(bytes))
    {
        while (text.startsWith(QChar::ByteOrderMark)) {
            mark += text.front();
            text.remove(0, 1);
        }
        if (const qsizetype end = lineEndAt(text, 0); end < text.size())
            newline = text.mid(end, 2) == u"\r\n" ? QString("\r\n") : text.mid(end, 1);
    }

    QByteArray encoded(const QString& content) const
    {
        const QString marked = mark + content;
        return QStringEncoder(encoding).encode(marked);
    }
    QString withLineEnds(QString fresh) const { return fresh.replace('\n', newline); }

    QStringConverter::Encoding encoding;
    QString text;
    QString mark;
    QString newline = "\n";
};

const Json& valueAtIndex(const Json& holder, qsizetype index)
{
    return holder.isArray() ? holder.items()[index] : holder.members()[index].value;
}

/// For each member or item of `wanted`, the index of the one in `old` that it takes the place of, or -1.
QList<qsizetype> predecessorsOf(const Json& old, const Json& wanted)
{
    QList<qsizetype> found;
    if (old.isObject()) {
        for (const JsonMember& member : wanted.members())
            found.append(old.indexOf(member.key));
        return found;
    }
    const auto isSame = [&](qsizetype i, qsizetype k) {
        const Json& id = old.items()[i]["_id"];
        return id.isString() ? id == wanted.items()[k]["_id"] : old.items()[i] == wanted.items()[k];
    };
    qsizetype next = 0;
    for (const Hunk& hunk : differences({0, old.size(), 0, wanted.size()}, isSame)) {
        while (found.size() < hunk.newEnd)
            found.append(next < hunk.oldEnd ? next++ : -1);
        next = hunk.oldEnd;
    }
    while (found.size() < wanted.size())
        found.append(next++);
    return found;
}

/// `written` with only the words replaced in which two texts differ; empty if those cannot be found in it.
QString withWordsReplaced(QString written, const QString& old, const QString& wanted)
{
    qsizetype head = std::mismatch(old.begin(), old.end(), wanted.begin(), wanted.end()).first - old.begin();
    qsizetype tail =
        std::mismatch(old.rbegin(), old.rend() - head, wanted.rbegin(), wanted.rend() - head).first - old.rbegin();
    while (head > 0 && !old[head - 1].isSpace())
        --head;
    while (tail > 0 && !old[old.size() - tail].isSpace())
        --tail;
    const QString words = old.mid(head, old.size() - head - tail);
    qsizetype at = -1;
    for (qsizetype inOld = -1; inOld < head && !words.isEmpty();) {
        inOld = old.indexOf(words, inOld + 1);
        at = written.indexOf(words, at + 1);
        if (at < 0)
            break;
    }
    return at < 0 ? QString() : written.replace(at, words.size(), wanted.mid(head, wanted.size() - head - tail));
}

/// Puts a file's text together again from its old pieces, and new ones where the values differ.
class Splicer
{
public:
    Splicer(const SavedText& file, const TextStyle& style)
        : m_file(file)
        , m_text(file.text)
        , m_style(style)
    {}

    /// None if the two have too little in common.
    std::optional<QString> document(const TextSpan& root, const Json& old, const Json& wanted) const
    {
        if (!canSplice(root, old, wanted))
            return std::nullopt;
        return m_text.left(root.begin) + collection(root, old, wanted) + m_text.mid(root.end);
    }

private:
    /// Repeated and merged keys leave the text with other entries than the value has.
    static bool canSplice(const TextSpan& span, const Json& old, const Json& wanted)
    {
        return old.kind() == wanted.kind() && old.size() > 0 && wanted.size() > 0 &&
               qsizetype(span.children.size()) == old.size();
    }

    QString between(qsizetype begin, qsizetype end) const { return m_text.mid(begin, end - begin); }
    /// None unless the entry is the first thing on its line.
    std::optional<QString> marginOf(const TextSpan& span) const
    {
        qsizetype blank = span.entry;
        while (blank > 0 && (m_text[blank - 1] == u' ' || m_text[blank - 1] == u'\t'))
            --blank;
        const bool isFirst = blank == 0 || m_text[blank - 1] == u'\n' || m_text[blank - 1] == u'\r';
        return isFirst ? std::optional(between(blank, span.entry)) : std::nullopt;
    }

    QString collection(const TextSpan& span, const Json& old, const Json& wanted) const
    {
        return span.form == TextSpan::Form::Indented ? block(span, old, wanted) : brackets(span, old, wanted);
    }

    QString brackets(const TextSpan& span, const Json& old, const Json& wanted) const
    {
        const std::vector<TextSpan>& children = span.children;
        const std::optional<QString> margin = marginOf(children.back());
        const QString comma = margin ? ',' + m_file.newline + *margin : QString(m_style.isSpaced ? ", " : ",");
        QString text = between(span.begin, children.front().entry);
        const QList<qsizetype> predecessors = predecessorsOf(old, wanted);
        for (qsizetype i = 0; i < wanted.size(); ++i) {
            const qsizetype from = predecessors[i];
            const Json& value = valueAtIndex(wanted, i);
            if (i > 0)
                text += from > 0 ? between(children[size_t(from - 1)].end, children[size_t(from)].entry) : comma;
            if (from >= 0) {
                text += bracketedEntry(children[size_t(from)], valueAtIndex(old, from), value);
            } else {
                text += wanted.isObject() ? m_style.bracketedKey(wanted.members()[i].key) : QString();
                text += m_file.withLineEnds(m_style.bracketed(value, margin));
            }
        }
        return text + between(children.back().end, span.end);
    }

    QString bracketedEntry(const TextSpan& span, const Json& old, const Json& wanted) const
    {
        if (old == wanted)
            return between(span.entry, span.end);
        const QString head = between(span.entry, span.begin);
        if (canSplice(span, old, wanted))
            return head + collection(span, old, wanted);
        if (wanted.isString() && m_text[span.begin] == u'"')
            return head + QString::fromUtf8(writeJson(wanted));
        return head + m_file.withLineEnds(m_style.bracketed(wanted, marginOf(span)));
    }

    /// An entry takes the comments above it and on its last line along.
    QString block(const TextSpan& span, const Json& old, const Json& wanted) const
    {
        const std::vector<TextSpan>& children = span.children;
        const qsizetype column = children.front().entry - lineStartAt(m_text, children.front().entry);
        QString text = between(span.begin, children.front().entry);
        const QList<qsizetype> predecessors = predecessorsOf(old, wanted);
        for (qsizetype i = 0; i < wanted.size(); ++i) {
            const qsizetype from = predecessors[i];
            const QString lead =
                from > 0 ? between(lineEndAt(m_text, children[size_t(from - 1)].end), children[size_t(from)].entry)
                         : m_file.newline + QString(column, u' ');
            text += i > 0 ? lead : lead.mid(lead.contains('#') ? lead.indexOf('#') : lead.size());
            const auto fresh = [&] { return m_file.withLineEnds(m_style.blockEntry(wanted, i, column)); };
            if (from < 0) {
                text += fresh();
                continue;
            }
            const TextSpan& child = children[size_t(from)];
            const QString comment = between(child.end, lineEndAt(m_text, child.end));
            const auto kept = blockValue(child, valueAtIndex(old, from), valueAtIndex(wanted, i), column);
            QString entry = kept ? between(child.entry, child.begin) + *kept : fresh();
            // After the last line of folded text, a comment would be part of it.
            const bool endsAsBefore = kept && child.form != TextSpan::Form::Scalar;
            const bool isUnchanged = kept && *kept == between(child.begin, child.end);
            text += entry.insert(endsAsBefore || isUnchanged ? entry.size() : lineEndAt(entry, 0), comment);
        }
        return text;
    }

    /// None if the entry is better written anew, with its key.
    std::optional<QString> blockValue(const TextSpan& span, const Json& old, const Json& wanted, qsizetype column) const
    {
        const QString written = between(span.begin, span.end);
        if (old == wanted)
            return written;
        if (canSplice(span, old, wanted))
            return collection(span, old, wanted);
        if (span.form != TextSpan::Form::Scalar || written.isEmpty() || wanted.size() > 0)
            return std::nullopt;
        if (old.isString() && wanted.isString() && written != m_file.withLineEnds(yamlScalarAt(old, column))) {
            // Its author quotes or folds in another way than js-yaml.
            QStringList spellings{withWordsReplaced(written, old.toString(), wanted.toString())};
            if (written.startsWith('"'))
                spellings.append(QString::fromUtf8(writeJson(wanted)));
            else if (written.startsWith('\''))
                spellings.append('\'' + wanted.toString().replace('\'', "''") + '\'');
            for (const QString& spelling : std::as_const(spellings)) {
                const QString trial = QString(column, u' ') + "k: " + spelling + '\n';
                if (parseYaml(trial.toUtf8()).valueOr({}) == Json::object({{"k", wanted}}))
                    return spelling;
            }
        }
        return m_file.withLineEnds(yamlScalarAt(wanted, column));
    }

    const SavedText& m_file;
    const QString& m_text;
    const TextStyle& m_style;
};

} // namespace

QByteArray patchedSourceText(const QByteArray& oldBytes, const Json& wanted, bool isYaml)
{
    const auto valueIn = [&](const QByteArray& bytes) {
        return parseSourceFile(bytes, isYaml ? ".yml" : ".json").valueOr({});
    };
    const auto spansIn = [&](const QString& text) {
        return guarded([&] { return isYaml ? yamlSpans(text) : jsonSpans(text); }).valueOr({});
    };
    Json held = valueIn(oldBytes);
    if (held == wanted)
        return oldBytes;
    const SavedText original(held.isAbsent() ? QByteArray("\n") : oldBytes);
    const TextStyle style =
        held.isAbsent() ? TextStyle{isYaml} : TextStyle::of(original.text, spansIn(original.text), isYaml);

    // A second round mends what the first changed on the side: the aliases of an edited value.
    SavedText file = original;
    for (int round = 0; round < 2 && !held.isAbsent(); ++round) {
        const std::optional<QString> text = Splicer(file, style).document(spansIn(file.text), held, wanted);
        if (!text)
            break;
        file.text = *text;
        QByteArray bytes = file.encoded(file.text);
        held = valueIn(bytes);
        if (held == wanted)
            return bytes;
    }

    const bool endsLine = original.text.endsWith(original.newline);
    const QByteArray anew = original.encoded(original.withLineEnds(style.document(wanted) + (endsLine ? "\n" : "")));
    if (valueIn(anew) == wanted)
        return anew;
    const QByteArray usual = isYaml ? writeYaml(wanted) : writeJson(wanted, JsonStyle::Indented) + '\n';
    return original.encoded(original.withLineEnds(QString::fromUtf8(usual)));
}

} // namespace sheetsmith
