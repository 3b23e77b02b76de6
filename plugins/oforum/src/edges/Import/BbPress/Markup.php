<?php

declare( strict_types=1 );

namespace OForum\Import\BbPress;

use OForum\Content\Text;

/**
 * Turns a post as bbPress stores it into HTML that reads the same after Content\Sanitiser, which shows
 * any tag that it does not allow as text. It makes nothing safe: that is the sanitiser's work.
 *
 * @internal
 */
final class Markup {
	private const ATTRIBUTES = '(?:\s(?:[^<>"\']++|"[^"]*+"|\'[^\']*+\')*+|/)?';

	/** What stands in for an element's opening and closing tag. Other names, as in `List<String>`, stay text. */
	private const STAND_INS = array(
		'ins'              => array( '<u>', '</u>' ),
		'q'                => array( '“', '”' ),
		'dt|dd|figcaption' => array( '', "\n" ),
		'div|dl|figure|section|article|aside|header|footer|main|nav|address|center|form|fieldset' => array( "\n\n", "\n\n" ),
		'abbr|acronym|big|small|cite|dfn|mark|var|time|wbr|bdi|bdo' => array( '', '' ),
		'label|button|input|picture|object|param|track|noscript|o:p' => array( '', '' ),
	);

	public static function convert( string $stored ): string {
		$code = array();
		$html = self::set_code_aside( Text::printable( $stored ), $code );
		$html = self::replace( '#<!--.*?-->|<(script|style)\b[^>]*>.*?</\1>|\[/?(?:caption|embed)\b[^\]]*\]#is', '', $html );
		$html = self::link_media( $html );

		foreach ( self::STAND_INS as $names => $pair ) {
			$html = self::replace( array( "#<(?:{$names})" . self::ATTRIBUTES . '>#i', "#</(?:{$names})>#i" ), $pair, $html );
		}

		// bbPress adds links and paragraphs each time that it shows a post.
		$html = self::replace( '#(<br />|</(?:p|pre|blockquote|ul|ol|li|h\d)>|<(?:ul|ol|blockquote)>)\n+#', '$1', wpautop( make_clickable( $html ) ) );

		return preg_replace_callback( '#<(pre|code)>(\d+)</\1>#', static fn( array $found ): string => $code[ $found[2] ] ?? $found[0], $html ) ?? $html;
	}

	/**
	 * Leaves a number in place of each piece of code, so that nothing inside it is taken for markup.
	 * bbPress turns backticks into tags as it saves, but not in posts from wp-admin or its converters.
	 *
	 * @param list<string> $code
	 */
	private static function set_code_aside( string $html, array &$code ): string {
		return preg_replace_callback(
			'#<(pre|code|kbd|tt|samp)' . self::ATTRIBUTES . '>(.*?)</\1>|^```[\w+-]*\n(.*?)```|^`([^`]++)`|`([^`\n]++)`#ism',
			static function ( array $found ) use ( &$code ): string {
				$text = (string) end( $found );
				if ( '' !== $found[1] ) {
					$text = self::replace( array( '#</?(?:code|span)\b[^>]*>#i', '#<br\s*/?>\n?#i' ), array( '', "\n" ), $text );
				}
				$is_block = 'pre' === strtolower( $found[1] ) || str_contains( $text, "\n" );
				$tag      = $is_block ? 'pre' : 'code';
				$text     = '<code>' . Text::encode( Text::decode( trim( $text, "\n" ) ) ) . '</code>';
				$code[]   = $is_block ? "<pre>{$text}</pre>" : $text;

				return "<{$tag}>" . ( count( $code ) - 1 ) . "</{$tag}>";
			},
			$html
		) ?? $html;
	}

	/** Only the forum's own uploads may be shown in a post. */
	private static function link_media( string $html ): string {
		$in_link = false;

		return preg_replace_callback(
			'#<(/?)(a|img|iframe|video|audio|source|embed)' . self::ATTRIBUTES . '>#i',
			static function ( array $found ) use ( &$in_link ): string {
				if ( 'a' === strtolower( $found[2] ) ) {
					$in_link = '' === $found[1];
					return $found[0];
				}
				$value = static fn( string $name ): string => self::attribute( $name, $found[0] );
				$url   = $value( 'src' );
				$alt   = Text::encode( $value( 'alt' ) );
				if ( '' === $url || str_starts_with( $url, 'data:' ) || preg_match( '/\b(?:wp-smiley|emoji)\b/', $value( 'class' ) ) ) {
					return $alt;
				}
				$label = '' === $alt ? Text::encode( $url ) : $alt;

				return $in_link ? $label : '<a href="' . htmlspecialchars( $url, ENT_QUOTES ) . "\">{$label}</a>";
			},
			$html
		) ?? $html;
	}

	/**
	 * A text too tangled for a pattern is kept as it is.
	 *
	 * @param string|list<string> $pattern
	 * @param string|list<string> $replacement
	 */
	private static function replace( string|array $pattern, string|array $replacement, string $text ): string {
		return preg_replace( $pattern, $replacement, $text ) ?? $text;
	}

	private static function attribute( string $name, string $tag ): string {
		$value = '(?|"([^"]*)"|\'([^\']*)\'|([^\s>]+))';

		return preg_match( "/\s{$name}\s*=\s*{$value}/i", $tag, $found ) ? trim( Text::decode( $found[1] ) ) : '';
	}
}
