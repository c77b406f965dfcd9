#include "model/document/html_guard.h"

#include "model/html/sanitizer.h"

namespace sheetsmith {
namespace {

class HtmlGuard
{
public:
    HtmlGuard(const Json& before, Json after, QList<Error>& notices)
        : m_before(before)
        , m_document(std::move(after))
        , m_notices(notices)
    {}

    Json run(const DocumentSchema& schema)
    {
        const Json given = m_document;
        followField(*schema.root().field, m_before, given);
        for (const Path& pattern : schema.htmlPatterns())
            followPattern(pattern, given);
        return m_document;
    }

private:
    void followField(const Field& field, const Json& before, const Json& value)
    {
        if (value.isNothing() || value == before)
            return;
        if (field.typeName() == u"HTMLField") {
            sanitizeHere(value);
            return;
        }
        const auto descend = [&](const QString& key, const Field& inner, const Json& old) {
            m_path.append(key);
            followField(inner, old, value[key]);
            m_path.removeLast();
        };
        if (const Field* schema = field.schemaFor(value)) {
            // Another variant may take as HTML what the old one held as plain text.
            const bool isSameSchema = schema == field.schemaFor(before);
            for (const auto& [key, inner] : schema->children())
                descend(key, *inner, isSameSchema ? before[key] : Json());
        } else if (field.element() && field.fits(Json::array()) && !value.isArray() &&
                   indexOfKey(value.keys().value(0)) < 0) {
            // Foundry reads a lone value as a list of one.
            followField(*field.element(), before, value);
        } else if (field.element()) {
            for (const QString& key : value.keys())
                descend(key, *field.element(), before[key]);
        }
    }

    void followPattern(const Path& pattern, const Json& value)
    {
        if (m_path.size() == pattern.size()) {
            if (value != m_before.at(m_path))
                sanitizeHere(value);
            return;
        }
        const QString& wanted = pattern[m_path.size()];
        for (const QString& key : wanted == u"*" ? value.keys() : QStringList{wanted}) {
            m_path.append(key);
            if (value.contains(key))
                followPattern(pattern, value[key]);
            m_path.removeLast();
        }
    }

    void sanitizeHere(const Json& value)
    {
        // Foundry casts a list to text, so its entries are markup too.
        if (value.isArray()) {
            const QList<Json>& items = value.items();
            for (qsizetype i = 0; i < items.size(); ++i) {
                m_path.append(QString::number(i));
                sanitizeHere(items[i]);
                m_path.removeLast();
            }
            return;
        }
        if (!value.toString().contains('<') || m_sanitized.contains(m_path))
            return;
        m_sanitized.append(m_path);
        const auto result = html::sanitize(value.toString());
        if (!result)
            fail(result.error().atField(pathText(m_path)));
        if (result->html == value.toString())
            return;
        m_notices.append(Error{QObject::tr("Unsafe HTML was removed: %1.").arg(result->removed.join(", "))}.atField(
            pathText(m_path)));
        m_document.setAt(m_path, result->html);
    }

    const Json& m_before;
    Json m_document;
    QList<Error>& m_notices;
    Path m_path;
    QList<Path> m_sanitized;
};

} // namespace

Json sanitizeChanges(const DocumentSchema& schema, const Json& before, const Json& after, QList<Error>& notices)
{
    // Another subtype may take as HTML what the old one held as plain text.
    const Json guardedBefore = before["type"] == after["type"] ? before : Json();
    return HtmlGuard(guardedBefore, after, notices).run(schema);
}

} // namespace sheetsmith
