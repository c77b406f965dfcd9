#include "model/bulk/replace.h"

#include "model/base/pipeline.h"
#include "model/document/levels.h"
#include "model/html/text_search.h"
#include "model/schema/census.h"
#include "model/schema/file_field.h"
#include "model/store/store.h"

namespace sheetsmith {
namespace {

QRegularExpression patternOf(const Replacement& wanted)
{
    if (wanted.find.isEmpty())
        fail(QObject::tr("There is nothing to find."));
    const QString source = wanted.isRegex ? wanted.find : QRegularExpression::escape(wanted.find);
    if (const QRegularExpression given(source); !given.isValid())
        fail(QObject::tr("The regular expression is wrong at character %1: %2")
                 .arg(given.patternErrorOffset())
                 .arg(given.errorString()));
    QRegularExpression::PatternOptions options =
        QRegularExpression::UseUnicodePropertiesOption | QRegularExpression::MultilineOption;
    options.setFlag(QRegularExpression::CaseInsensitiveOption, !wanted.matchCase);
    return QRegularExpression(wanted.wholeWords ? "(?<!\\w)(?:" + source + ")(?!\\w)" : source, options);
}

QString withGroups(const QString& text, const QRegularExpressionMatch& match)
{
    QString result;
    for (qsizetype i = 0; i < text.size(); ++i) {
        const QChar next = text[i] == '$' && i + 1 < text.size() ? text[i + 1] : QChar();
        const bool isGroup = next >= '0' && next <= '9';
        result += isGroup ? match.captured(next.digitValue()) : QString(text[i]);
        i += isGroup || next == '$' ? 1 : 0;
    }
    return result;
}

/// Under these keys systems and Foundry keep what a program reads, whatever the field's kind.
bool holdsCode(const QString& key)
{
    static const QSet<QString> keys{"flags",   "type",      "key",     "id",    "identifier", "slug",
                                    "uuid",    "img",       "src",     "path",  "origin",     "formula",
                                    "command", "ownership", "changes", "folder"};
    return key.startsWith('_') || keys.contains(key);
}

/// A text that would change if its field is one of prose.
struct Candidate {
    Uuid uuid;
    Json source;
    Path path;
};

class TextFinder
{
public:
    explicit TextFinder(const Replacement& wanted)
        : m_wanted(wanted)
        , m_pattern(patternOf(wanted))
    {}

    QString replaced(const QString& text, html::Source kind) const
    {
        return html::replaceInText(text, kind, m_pattern, [this](const QRegularExpressionMatch& match) {
            return m_wanted.isRegex ? withGroups(m_wanted.replacement, match) : m_wanted.replacement;
        });
    }

    void search(const Level& level, const Json& value, const Path& path, QList<Candidate>& found) const
    {
        for (const QString& key : isFileValue(value) ? QStringList() : value.keys()) {
            const Json& inner = value[key];
            const QString text = inner.toString();
            if (holdsCode(key))
                continue;
            if (inner.isContainer()) {
                search(level, inner, childPath(path, key), found);
            } else if (!text.isEmpty() && (key == u"name" ? m_wanted.inNames : m_wanted.inText)) {
                const bool mayHideMatch =
                    text.contains('<') || text.contains('&') || text.contains(QChar::Nbsp) || text.contains('{');
                if (m_pattern.match(text).hasMatch() || (mayHideMatch && replaced(text, html::Source::Markup) != text))
                    found.append({level.uuid, level.source, childPath(path, key)});
            }
        }
    }

private:
    Replacement m_wanted;
    QRegularExpression m_pattern;
};

std::optional<html::Source> kindOfProse(const DocumentSchema& schema, const FieldNode& node, const QString& text)
{
    const QString type = node.field->typeName();
    if (type == u"HTMLField" || (type == u"StringField" && looksLikeHtml(text)))
        return html::Source::Markup;
    if (node.path == Path{"name"})
        return html::Source::PlainText;
    if (type != u"StringField" || node.field->isReadonly() || shapeOfText(text) != Census::Text || isDocumentId(text) ||
        !Uuid::parse(text).isNull())
        return std::nullopt;
    for (const Choice& choice : schema.choices(node)) {
        if (choice.value == Json(text))
            return std::nullopt;
    }
    return html::Source::PlainText;
}

} // namespace

Result<Plan> planReplace(const World& world, const QList<Uuid>& tops, const Replacement& replacement,
                         const Progress& progress)
{
    return guarded([&] {
        const TextFinder finder(replacement);
        const Access access = world.access();
        Planner planner(world, QObject::tr("Replace \"%1\"").arg(replacement.find));
        const auto plan = [&](const QList<Candidate>& candidates) {
            QList<Edit> edits;
            const Candidate& level = candidates.first();
            const SchemaPtr schema = world.schemaOf(level.uuid.kind(), level.source);
            for (const Candidate& candidate : candidates) {
                const QString text = level.source.at(candidate.path).toString();
                const auto kind = kindOfProse(*schema, schema->nodeAt(candidate.path, level.source), text);
                if (const QString changed = kind ? finder.replaced(text, *kind) : text; changed != text)
                    edits.append(Edit::set(candidate.path, changed));
            }
            if (!edits.isEmpty())
                planner.edit(level.uuid, edits);
        };
        pipeline(
            tops.size(), [&](qsizetype i) { return world.store().documents().source(tops[i].top()); },
            [&](const StoredSource& stored) {
                QList<QList<Candidate>> levels;
                for (const Level& level : levelsOf(stored.uuid, access.visible(stored.uuid, stored.parsed()))) {
                    QList<Candidate> found;
                    finder.search(level, ownData(level.uuid.kind(), level.source), {}, found);
                    if (!found.isEmpty())
                        levels.append(found);
                }
                return levels;
            },
            [&](qsizetype i, const Result<QList<QList<Candidate>>>& levels) {
                progress.report(i, tops.size(), QObject::tr("Searching"));
                if (!levels)
                    planner.refuse(levels.error());
                for (const QList<Candidate>& candidates : levels.valueOr({})) {
                    // Of an embedded document that was asked for, only it and what it holds.
                    const QList<Uuid::Step>& asked = tops[i].steps();
                    if (candidates.first().uuid.steps().mid(0, asked.size()) == asked)
                        plan(candidates);
                }
            });
        return planner.plan();
    });
}

} // namespace sheetsmith
