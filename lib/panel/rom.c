#include "panel/rom.h"

/* Sixteen codes a row, from 0x00. A NUL marks a code with no character that has a code point. */
typedef uint_least32_t rom_chart[16][17];

struct rom {
    const char *name;
    const rom_chart *chart;
    /* Pairs: a character that the ROM lacks, then the one of the ROM's that passes for it. */
    const uint_least32_t *look_alikes;
};

/* clang-format off */
static const rom_chart a00_chart = {
    [0x2] = U" !\"#$%&'()*+,-./",
    [0x3] = U"0123456789:;<=>?",
    [0x4] = U"@ABCDEFGHIJKLMNO",
    [0x5] = U"PQRSTUVWXYZ[¥]^_",
    [0x6] = U"`abcdefghijklmno",
    [0x7] = U"pqrstuvwxyz{|}→←",
    [0xA] = U"\u3000｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ",
    [0xB] = U"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
    [0xC] = U"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",
    [0xD] = U"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ",
    [0xE] = U"αäβεμσρg√\0jˣ¢Ⱡñö",
    [0xF] = U"pqθ∞ΩüΣπ\0y千万円÷ █",
};
static const uint_least32_t a00_look_alikes[] =
    U"\u00A0 " U"\u2010-" U"\u2011-" U"−-" U"￥¥" U"。｡" U"「｢" U"」｣"
    U"、､" U"・･" U"·･" U"ヲｦ" U"ァｧ" U"ィｨ" U"ゥｩ" U"ェｪ"
    U"ォｫ" U"ャｬ" U"ュｭ" U"ョｮ" U"ッｯ" U"ーｰ" U"アｱ" U"イｲ"
    U"ウｳ" U"エｴ" U"オｵ" U"カｶ" U"キｷ" U"クｸ" U"ケｹ" U"コｺ"
    U"サｻ" U"シｼ" U"スｽ" U"セｾ" U"ソｿ" U"タﾀ" U"チﾁ" U"ツﾂ"
    U"テﾃ" U"トﾄ" U"ナﾅ" U"ニﾆ" U"ヌﾇ" U"ネﾈ" U"ノﾉ" U"ハﾊ"
    U"ヒﾋ" U"フﾌ" U"ヘﾍ" U"ホﾎ" U"マﾏ" U"ミﾐ" U"ムﾑ" U"メﾒ"
    U"モﾓ" U"ヤﾔ" U"ユﾕ" U"ヨﾖ" U"ラﾗ" U"リﾘ" U"ルﾙ" U"レﾚ"
    U"ロﾛ" U"ワﾜ" U"ンﾝ" U"\u309Bﾞ" U"\u309Cﾟ" U"°ﾟ" U"ßβ" U"µμ"
    U"£Ⱡ" U"Θθ" U"ϴθ" U"\u2126Ω" U"∑Σ" U"■█";

static const rom_chart a02_chart = {
    [0x1] = U"▶◀“”⏫⏬●↵↑↓→←≤≥▲▼",
    [0x2] = U" !\"#$%&'()*+,-./",
    [0x3] = U"0123456789:;<=>?",
    [0x4] = U"@ABCDEFGHIJKLMNO",
    [0x5] = U"PQRSTUVWXYZ[\\]^_",
    [0x6] = U"`abcdefghijklmno",
    [0x7] = U"pqrstuvwxyz{|}~⌂",
    [0x8] = U"БДЖЗИЙЛПУЦЧШЩЪЫЭ",
    [0x9] = U"α♪ΓπΣσ♬τ🔔ΘΩδ∞♥ε∩",
    [0xA] = U"‖¡¢£¤¥¦§ƒ©ª«ЮЯ®‘",
    [0xB] = U"°±²³₧µ¶·ω¹º»¼½¾¿",
    [0xC] = U"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
    [0xD] = U"ÐÑÒÓÔÕÖ×ΦÙÚÛÜÝÞß",
    [0xE] = U"àáâãäåæçèéêëìíîï",
    [0xF] = U"ðñòóôõö÷øùúûüýþÿ",
};
static const uint_least32_t a02_look_alikes[] =
    U"►▶" U"◄◀" U"↲↵" U"\u00A0 " U"\u2010-" U"\u2011-" U"−-" U"АA"
    U"ВB" U"СC" U"ЕE" U"НH" U"ІI" U"КK" U"МM" U"ОO"
    U"РP" U"ТT" U"ХX" U"аa" U"Ьb" U"сc" U"еe" U"іi"
    U"оo" U"рp" U"хx" U"уy" U"ГΓ" U"∑Σ" U"♫♬" U"θΘ"
    U"\u2126Ω" U"❤♥" U"⏸‖" U"μµ" U"ЁË" U"ЇÏ" U"ФΦ" U"ØΦ"
    U"ёë" U"їï" U"φø";

static const rom_chart cyrillic_chart = {
    [0x2] = U" !\"#$%&'()*+,-./",
    [0x3] = U"0123456789:;<=>?",
    [0x4] = U"@ABCDEFGHIJKLMNO",
    [0x5] = U"PQRSTUVWXYZ[¥]^_",
    [0x6] = U"`abcdefghijklmno",
    [0x7] = U"pqrstuvwxyz\0\0\0↵",
    [0xA] = U"БГЁЖЗИЙЛПУФЧШЪЫЭ",
    [0xB] = U"ЮЯбвгёжзийклмнпт",
    [0xC] = U"чшъыьэюя«»„”№¿ƒ£",
    [0xD] = U"\0\0\0\0\0\0\0ⅠⅡ↑↓⇤⇥\0\0·",
    [0xE] = U"ДЦЩдфцщ´¨˜éçĳ🔔◌○",
    [0xF] = U"¼⅓½¾\0\0\0\0\0\0\0\0\0§¶█",
};
static const uint_least32_t cyrillic_look_alikes[] =
    U"\u00A0 " U"\u2010-" U"\u2011-" U"−-" U"АA" U"ВB" U"СC" U"ЕE"
    U"НH" U"ІI" U"КK" U"МM" U"ОO" U"РP" U"ТT" U"ХX"
    U"аa" U"Ьb" U"сc" U"еe" U"іi" U"оo" U"рp" U"хx"
    U"уy" U"↲↵" U"~˜";

static const rom_chart st7066_0b_chart = {
    [0x1] = U"±≡\0\0\0\0\0\0\0\0≈\0\0\0²³",
    [0x2] = U" !\"#$%&'()*+,-./",
    [0x3] = U"0123456789:;<=>?",
    [0x4] = U"@ABCDEFGHIJKLMNO",
    [0x5] = U"PQRSTUVWXYZ[\\]^_",
    [0x6] = U"‘abcdefghijklmno",
    [0x7] = U"pqrstuvwxyz{|}~⌂",
    [0x8] = U"ÇüéâäàåçêëèïîìÄÅ",
    [0x9] = U"ÉæÆôöòûùÿÖÜñÑªº¿",
    [0xA] = U"áíóú¢£¥\0ƒ¡ÃãÕõØø",
    [0xB] = U"˙¨°`´½¼×÷≤≥«»≠√\0",
    [0xC] = U"\0\0∞\0↵↑↓→←┌┐└┘●®©",
    [0xD] = U"™†§¶ΓΔΘΛΞΠΣΥΦΨΩα",
    [0xE] = U"βγδεζηθικλμνξπρσ",
    [0xF] = U"τυχψω▼▶◀\0\0\0⇥",
};
static const uint_least32_t st7066_0b_look_alikes[] =
    U"\u00A0 " U"\u2010-" U"\u2011-" U"−-" U"↲↵" U"►▶" U"◄◀" U"ßβ"
    U"µμ" U"\u2126Ω" U"∑Σ" U"ΑA" U"ΒB" U"ΕE" U"ΖZ" U"ΗH"
    U"ΙI" U"ΚK" U"ΜM" U"ΝN" U"ΟO" U"ΡP" U"ΤT" U"ΧX" U"οo";

/* What 'lcdconv font' puts in an LC7981's external ROM at codes that do not depend on the font. */
static const rom_chart latin1_chart = {
    [0x2] = U" !\"#$%&'()*+,-./",
    [0x3] = U"0123456789:;<=>?",
    [0x4] = U"@ABCDEFGHIJKLMNO",
    [0x5] = U"PQRSTUVWXYZ[\\]^_",
    [0x6] = U"`abcdefghijklmno",
    [0x7] = U"pqrstuvwxyz{|}~",
    [0xA] = U"\0¡¢£¤¥¦§¨©ª«¬\0®¯",
    [0xB] = U"°±²³´µ¶·¸¹º»¼½¾¿",
    [0xC] = U"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
    [0xD] = U"ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß",
    [0xE] = U"àáâãäåæçèéêëìíîï",
    [0xF] = U"ðñòóôõö÷øùúûüýþÿ",
};
static const uint_least32_t latin1_look_alikes[] = U"\u00A0 " U"\u2010-" U"\u2011-" U"−-" U"μµ";
/* clang-format on */

static const struct rom roms[] = {
    [ROM_A00] = {"a00", &a00_chart, a00_look_alikes},
    [ROM_A02] = {"a02", &a02_chart, a02_look_alikes},
    [ROM_CYRILLIC] = {"cyrillic", &cyrillic_chart, cyrillic_look_alikes},
    [ROM_ST7066_0B] = {"st7066-0b", &st7066_0b_chart, st7066_0b_look_alikes},
    [ROM_EXTERNAL] = {"external", &latin1_chart, latin1_look_alikes},
};

const struct rom *rom_get(enum rom_id id)
{
    return &roms[id];
}

const char *rom_name(const struct rom *rom)
{
    return rom->name;
}

uint32_t rom_character(const struct rom *rom, uint8_t code)
{
    return (*rom->chart)[code / 16][code % 16];
}

static bool find_exact(const struct rom *rom, uint32_t character, uint8_t *code)
{
    for (uint32_t at = 0; character && at <= UINT8_MAX; at++) {
        if (rom_character(rom, (uint8_t)at) == character) {
            *code = (uint8_t)at;
            return true;
        }
    }
    return false;
}

bool rom_find(const struct rom *rom, uint32_t character, uint8_t *code)
{
    if (find_exact(rom, character, code))
        return true;
    for (const uint_least32_t *pair = rom->look_alikes; *pair; pair += 2)
        if (pair[0] == character)
            return find_exact(rom, pair[1], code);
    return false;
}
