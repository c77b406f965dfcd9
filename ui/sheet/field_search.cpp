#include "ui/sheet/field_search.h"

#include "ui/editors/permissions.h"
#include "ui/editors/shape.h"
#include "ui/editors/summary.h"

namespace sheetsmith::ui {
namespace {

constexpr int mostHits = 40;

class FieldSearch
{
public:
    FieldSearch(const Binding& binding, const QString& words)
        : m_binding(binding)
        , m_exact(parsePath(words.trimmed()))
        , m_words(folded(words).split(' ', Qt::SkipEmptyParts))
    {}

    FoundFields run()
    {
        visit(m_binding.schema().root(), {});
        return m_found;
    }

private:
    bool matches(const FieldNode& node, const QStringList& trail) const
    {
        const QString labels = folded(trail.join(' '));
        const QString path = folded(pathText(node.path));
        // Nearly every path starts with "system", so only a word with a dot is sought there.
        const QString shortPath = path.startsWith("system.") ? path.mid(7) : path;
        return std::all_of(m_words.begin(), m_words.end(), [&](const QString& word) {
            return labels.contains(word) || (word.contains('.') ? path : shortPath).contains(word);
        });
    }

    void visit(const FieldNode& parent, const QStringList& trail)
    {
        const DocumentSchema& schema = m_binding.schema();
        const Json value = shownValue(m_binding, parent.path);
        for (const FieldNode& node : schema.children(parent, value)) {
            const Json& own = value[node.path.last()];
            const bool isAskedFor = startsWith(m_exact, node.path) && mayRead(m_binding, node.path);
            if ((!isShown(m_binding, node) && !isAskedFor) || node.field->typeName() == u"EmbeddedCollectionField")
                continue;
            const QStringList inner =
                node.path == Path{"system"} ? trail : trail + QStringList{titleOf(m_binding, node)};
            if (holdsFields(*node.field) && node.field->fits(own.isAbsent() ? Json::object() : own) &&
                !schema.children(node, own).isEmpty())
                visit(node, inner);
            else if (node.path == m_exact || matches(node, inner))
                add(node, trail);
        }
    }

    void add(const FieldNode& node, const QStringList& trail)
    {
        if (++m_hits > mostHits) {
            ++m_found.omitted;
            return;
        }
        const QString id = trail.isEmpty() ? QString() : pathText(parentPath(node.path));
        QList<CardPage::Card>& cards = m_found.cards;
        const auto card =
            std::find_if(cards.begin(), cards.end(), [&id](const CardPage::Card& other) { return other.id == id; });
        if (card == cards.end())
            cards.append({id, {node}, true, trail.join(" › "), true});
        else
            card->fields.append(node);
    }

    const Binding& m_binding;
    Path m_exact;
    QStringList m_words;
    FoundFields m_found;
    int m_hits = 0;
};

} // namespace

FoundFields findFields(const Binding& binding, const QString& words)
{
    return FieldSearch(binding, words).run();
}

QString folded(const QString& text)
{
    QString plain = text.normalized(QString::NormalizationForm_KD).toCaseFolded();
    plain.removeIf([](QChar letter) { return letter.isMark(); });
    return plain;
}

} // namespace sheetsmith::ui
