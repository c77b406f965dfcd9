#include "model/document/references.h"
#include "model/document/uuid.h"
#include "tests/fuzz/fuzzing.h"
#include "tests/fuzz/readers/fuzzers.h"

namespace sheetsmith::fuzz {
namespace {

void checkAddress(const QString& text, const Uuid& holder)
{
    const Uuid address = Uuid::parse(text, holder);
    if (address.isNull())
        return;
    const QString written = address.toString();
    require(text.startsWith('.') || written == text, "a whole UUID keeps its spelling", {text, written});
    require(Uuid::parse(written) == address, "a written UUID reads the same", {text, written});
    require(Uuid::parse(address.top().toString()) == address.top(), "so does its top-level document's", {text});
    require(!address.isEmbedded() || address.parent().child(address.kind(), address.id()) == address,
            "an embedded document is its parent's child", {text});
}

} // namespace

void uuid(const QByteArray& bytes)
{
    static const QList<Uuid> holders{Uuid(), Uuid({}, "Actor", "a"),
                                     Uuid("lantern.folk", "Actor", "a").child("Item", "i").child("ActiveEffect", "e")};
    const QString text = Input(bytes).text();
    for (const Uuid& holder : holders)
        checkAddress(text, holder);

    qsizetype end = 0;
    for (const TextLink& link : linksInText(text)) {
        require(link.start >= end && link.start < link.end && link.end <= text.size() && text[link.start] == u'@',
                "links lie in the text, one after another", {text});
        end = link.end;
        for (const Uuid& holder : holders) {
            checkAddress(link.reference.address, holder);
            for (const Uuid& candidate : link.reference.candidates(holder))
                require(!candidate.isNull(), "a candidate is an address", {text});
        }
    }
}

} // namespace sheetsmith::fuzz
