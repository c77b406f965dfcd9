#include "model/document/references.h"

#include "model/document/levels.h"
#include "model/document/records.h"
#include "model/html/entities.h"
#include "model/schema/field.h"

#include <QRegularExpression>
#include <QSet>

#include <algorithm>

namespace sheetsmith {
namespace {

using Form = Reference::Form;

bool holdsBareId(const Field& field)
{
    return field.typeName() == u"ForeignDocumentField";
}

bool canEmbed(const QString& holderKind, const QString& kind)
{
    const DocumentKind* holder = findKind(holderKind);
    return holder && holder->collectionOf(kind);
}

/// A token's actor is not stored under that address either, so the token stands for it.
Uuid storedPartOf(const Uuid& uuid)
{
    const QList<Uuid::Step>& steps = uuid.steps();
    Uuid stored = uuid.top();
    for (qsizetype i = 1; i < steps.size() && findKind(steps[i].kind); ++i) {
        if (steps[i].kind == u"Actor" && stored.kind() == u"Token")
            break;
        stored = stored.child(steps[i].kind, steps[i].id);
    }
    return stored;
}

/// Among the options of `@Embed[…]`: that named `uuid`, or else the first bare word with a dot.
QString addressOfEmbed(const QString& options)
{
    static const QRegularExpression words(R"re((?:(\w+)=)?(?:"([^"]*)"|(\S+)))re");
    QString bare;
    for (const QRegularExpressionMatch& word : words.globalMatch(options)) {
        const QString value = word.captured(2) + word.captured(3);
        if (word.captured(1) == u"uuid")
            return value;
        if (bare.isEmpty() && word.captured(1).isEmpty() && value.contains('.'))
            bare = value;
    }
    return bare.isEmpty() ? options : bare;
}

/// The kind that one of Foundry's own id fields refers to, where the core schema leaves the field to be guessed.
QString kindBehindCoreId(const QString& holderKind, const QString& key)
{
    if ((key == u"actorId" && (holderKind == u"Token" || holderKind == u"Combatant")) ||
        (key == u"character" && holderKind == u"User"))
        return "Actor";
    return key == u"entryId" && holderKind == u"Note" ? "JournalEntry" : "";
}

/// Goes by the look of each text, and asks the schema only about those that look like an id.
class ReferenceScan
{
public:
    ReferenceScan(const Field& root, const Uuid& holder, const Json& source)
        : m_root(root)
        , m_holder(holder)
        , m_kind(holder.kind())
        , m_source(source)
    {}

    QList<Reference> run()
    {
        const Json own = ownData(m_kind, m_source);
        for (const auto& [key, value] : own.members()) {
            if (key != u"folder" || isRecord(m_holder))
                visit(key, value);
        }
        if (m_kind == u"TableResult")
            addOlderResult();
        return m_found;
    }

private:
    void visit(const QString& key, const Json& value)
    {
        if (!value.isString() && !value.isContainer())
            return;
        m_path.append(key);
        if (value.isString()) {
            read(value.toString());
        } else {
            for (const auto& [inner, member] : value.members())
                visit(inner, member);
            qsizetype index = 0;
            for (const Json& item : value.items())
                visit(QString::number(index++), item);
        }
        m_path.removeLast();
    }

    void read(const QString& text)
    {
        constexpr qsizetype idSize = 16;
        if (const Field* field = m_root.hasConstraints() ? fieldHere() : nullptr;
            field && field->option("reference").isString()) {
            if (!text.isEmpty())
                add({Reference::Form::Id, field->option("reference").toString(), text});
        } else if (isDocumentId(text)) {
            readId(text);
        } else if (text.contains('@')) {
            QSet<QString> seen;
            for (const TextLink& link : linksInText(text)) {
                const QString key = link.reference.kind + '[' + link.reference.address;
                if (!seen.contains(key))
                    add(link.reference);
                seen.insert(key);
            }
        } else if (text.size() > idSize && text[text.size() - idSize - 1] == '.' &&
                   isDocumentId(QStringView(text).last(idSize)) && !Uuid::parse(text, m_holder).isNull()) {
            add({Form::Value, {}, text});
        }
    }

    void readId(const QString& id)
    {
        if (m_path.last() == u"_id")
            return;
        if (const Field* field = fieldHere(); field && holdsBareId(*field)) {
            if (const Reference reference = referenceById(*field, id); findKind(reference.kind))
                add(reference);
        } else if (const QString kind = kindBehindCoreId(m_kind, m_path.first()); !kind.isEmpty()) {
            add({Form::Id, kind, id});
        }
    }

    const Field* fieldHere() const
    {
        const Field* field = &m_root;
        const Json* value = &m_source;
        for (const QString& key : m_path) {
            const Field* schema = field->schemaFor(*value);
            field = schema ? schema->child(key).get() : field->element().get();
            if (!field)
                return nullptr;
            value = &(*value)[key];
        }
        return field;
    }

    /// Until version 13, a result named a collection and an id.
    void addOlderResult()
    {
        const QString place = m_source["documentCollection"].toString();
        const QString id = m_source["documentId"].toString();
        m_path = {"documentId"};
        if (!id.isEmpty() && findKind(place))
            add({Form::OlderLink, place, id});
        else if (!id.isEmpty() && place.contains('.'))
            add({Form::OlderLink, "Compendium", place + '.' + id});
    }

    void add(Reference reference)
    {
        // An adventure's content points into the world that it will be imported into.
        if (m_kind == u"Adventure" && !reference.address.startsWith("Compendium.") && reference.kind != u"Compendium")
            return;
        reference.path = m_path;
        reference.isProvenance = std::any_of(m_path.cbegin(), m_path.cend(), recordsProvenance) ||
                                 (m_path.last() == u"origin" && (m_kind == u"ActiveEffect" || m_kind == u"Adventure"));
        m_found.append(reference);
    }

    const Field& m_root;
    const Uuid& m_holder;
    QString m_kind;
    const Json& m_source;
    Path m_path;
    QList<Reference> m_found;
};

} // namespace

QList<Uuid> Reference::candidates(const Uuid& holder) const
{
    if (form == Form::Id || form == Form::NearbyId) {
        QList<Uuid> nearby;
        for (Uuid around = holder; !around.isNull(); around = around.parent()) {
            if (canEmbed(around.kind(), kind))
                nearby.append(around.child(kind, address));
        }
        QList<Uuid> outer{Uuid(holder.pack(), kind, address)};
        if (!holder.pack().isEmpty())
            outer.append(Uuid({}, kind, address));
        return form == Form::NearbyId ? nearby + outer : outer + nearby;
    }
    if (form == Form::OlderLink && kind != u"Compendium")
        return {Uuid({}, kind, address)};
    Uuid uuid = Uuid::parse(form == Form::OlderLink ? "Compendium." + address : address, holder);
    // A name may have dots in it.
    if (form == Form::OlderLink && (uuid.isNull() || !isDocumentId(uuid.id())) && address.count('.') >= 2)
        return {Uuid(address.section('.', 0, 1), {}, address.section('.', 2))};
    // Systems resolve the values of an embedded item against its actor.
    if (form == Form::Value && holder.isEmbedded() && address.startsWith('.') && address.count('.') > 1) {
        const QString first = address.section('.', 1, 1);
        if (!canEmbed(holder.kind(), first) && canEmbed(holder.parent().kind(), first))
            uuid = Uuid::parse(address, holder.parent());
    }
    return uuid.isNull() ? QList<Uuid>() : QList<Uuid>{storedPartOf(uuid)};
}

bool Reference::mayBeByName() const
{
    return form == Form::OlderLink && !isDocumentId(address.section('.', -1));
}

bool Reference::standsFor(const Uuid& target) const
{
    return form != Form::Link && form != Form::OlderLink && address.endsWith(target.id());
}

Reference referenceById(const Field& field, const QString& id)
{
    return {field.option("idOnly").toBool() ? Form::NearbyId : Form::Id, field.option("documentType").toString(), id};
}

QList<TextLink> linksInText(const QString& text)
{
    static const QRegularExpression pattern(R"(@([A-Za-z]+)\[([^\[\]]+)\])");
    QList<TextLink> links;
    for (const QRegularExpressionMatch& match : pattern.globalMatch(text)) {
        const QString word = match.captured(1);
        const bool isEmbed = word.compare(u"Embed", Qt::CaseInsensitive) == 0;
        const bool isOlder = word == u"Compendium" || findKind(word);
        if (!isEmbed && !isOlder && word != u"UUID")
            continue;
        QString inside = match.captured(2);
        if (inside.contains('&'))
            inside = html::decodeText(inside).replace(QChar::Nbsp, ' ');
        const QString address = (isEmbed ? addressOfEmbed(inside) : inside).section('#', 0, 0).trimmed();
        // A brace marks a template, such as a macro's, that has yet to be filled in.
        if (!address.contains('{'))
            links.append({{isOlder ? Form::OlderLink : Form::Link, isOlder ? word : QString(), address},
                          match.capturedStart(),
                          match.capturedEnd()});
    }
    return links;
}

QList<Reference> referencesIn(const Field& root, const Uuid& holder, const Json& source)
{
    return ReferenceScan(root, holder, source).run();
}

QString idFieldsOf(const Field& root)
{
    if (holdsBareId(root)) {
        const Reference reference = referenceById(root, {});
        return reference.kind + QString::number(int(reference.form));
    }
    QString text = root.element() ? idFieldsOf(*root.element()) : QString();
    if (!text.isEmpty())
        text = "*(" + text + ')';
    for (const auto& [key, field] : root.children()) {
        if (const QString inner = idFieldsOf(*field); !inner.isEmpty())
            text += key + '(' + inner + ')';
    }
    return text;
}

bool recordsProvenance(const QString& key)
{
    return key == u"_stats" || key == u"sourceId";
}

} // namespace sheetsmith
