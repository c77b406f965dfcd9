#pragma once

#include <QList>
#include <QMetaType>
#include <QString>

namespace sheetsmith {

/// The address of a document: `Actor.id`, `Actor.id.Item.id`, `Compendium.package.pack.Item.id`.
class Uuid
{
public:
    struct Step {
        QString kind;
        QString id;

        bool operator==(const Step&) const = default;
    };

    Uuid() = default;
    /// `pack` is "package.name", or empty for the world's own documents.
    Uuid(QString pack, QString kind, QString id);

    /// Null if the text is no UUID. The legacy pack form gives an empty kind, which World::resolve() fills in. A
    /// relative UUID (".id", ".Item.id", "..Item.id") needs the document that holds it.
    static Uuid parse(const QString& text, const Uuid& holder = {});
    QString toString() const;

    bool isNull() const { return m_steps.isEmpty(); }
    bool isEmbedded() const { return m_steps.size() > 1; }
    const QString& pack() const { return m_pack; }
    const QList<Step>& steps() const { return m_steps; }
    QString kind() const { return isNull() ? QString() : m_steps.last().kind; }
    QString id() const { return isNull() ? QString() : m_steps.last().id; }

    /// The top-level document that holds this one, or this one.
    Uuid top() const;
    /// Null for a top-level document.
    Uuid parent() const;
    Uuid child(const QString& kind, const QString& id) const;

    bool operator==(const Uuid&) const = default;

private:
    QString m_pack;
    QList<Step> m_steps;
};

size_t qHash(const Uuid& uuid, size_t seed = 0);

/// Sixteen letters and digits.
bool isDocumentId(QStringView text);
QString randomId();
/// An id that is always the same for the same seed.
QString idFrom(const QByteArray& seed);

} // namespace sheetsmith

Q_DECLARE_TYPEINFO(sheetsmith::Uuid, Q_RELOCATABLE_TYPE);
Q_DECLARE_METATYPE(sheetsmith::Uuid)
