<?php

declare( strict_types=1 );

namespace OForum\Content;

/**
 * The one allow-list for posts. Allowed tags are written out afresh and balanced; everything else
 * becomes text, where wp_kses() would drop a `List<String>` and keep a block comment. Cleaning its
 * own output changes nothing.
 *
 * @internal
 */
final class Sanitiser {
	public const MAX_DEPTH = 20;

	private const BLOCKS = 'p|pre|blockquote|ul|ol|li|h2|h3|h4|hr';
	private const INLINE = 'a|strong|em|u|s|code|br';

	/** What may stand between a tag's name and its `>`. */
	private const ATTRIBUTES = '(?:\s(?:[^<>"\']++|"[^"<]*+"|\'[^\'<]*+\')*+|/)?';

	/** Other spellings of allowed tags. Wrappers from a word processor give way to what they hold. */
	private const ALIASES = array(
		'b'      => 'strong',
		'i'      => 'em',
		'del'    => 's',
		'strike' => 's',
		'h1'     => 'h2',
		'h5'     => 'h4',
		'h6'     => 'h4',
		'div'    => 'p',
		'span'   => '',
		'font'   => '',
	);

	public static function clean( string $html ): string {
		$names = self::BLOCKS . '|' . self::INLINE . '|' . implode( '|', array_keys( self::ALIASES ) );
		$image = 'img(?=\s[^<>]*of_image=[0-9a-f]{32})';
		$tag   = "<(?:/?(?:{$names})|{$image})" . self::ATTRIBUTES . '>';
		$parts = (array) preg_split( "#({$tag})#i", trim( Text::printable( $html ) ), -1, PREG_SPLIT_DELIM_CAPTURE );
		$open  = array();
		$out   = '';

		foreach ( $parts as $index => $part ) {
			$out .= $index % 2 ? self::tag( (string) $part, $open ) : Text::encode( Text::printable( Text::decode( (string) $part ) ) );
		}
		$out = trim( $out . self::close( $open, 0 ) );

		// Text from a script or an app has line breaks where the composer has paragraphs.
		return '' === $out || preg_match( '/<(?:' . self::BLOCKS . ')[ >]/', $out ) ? $out : self::clean( self::paragraphs( $out ) );
	}

	private static function paragraphs( string $inline ): string {
		return '<p>' . preg_replace( array( '/\n(?:[ \t]*\n)+/', '/(?:<br>)?\n/' ), array( '</p><p>', '<br>' ), $inline ) . '</p>';
	}

	/** @param list<string> $open */
	private static function tag( string $tag, array &$open ): string {
		$name = strtolower( (string) strtok( $tag, "</> \t\n" ) );
		$name = self::ALIASES[ $name ] ?? $name;
		$at   = array_search( $name, array_reverse( $open, true ), true );

		if ( '/' === $tag[1] ) {
			return false === $at ? '' : self::close( $open, $at );
		}
		if ( 'img' === $name ) {
			return self::image( $tag );
		}
		if ( 'br' === $name || '' === $name ) {
			return $name ? '<br>' : '';
		}

		// Browsers end a paragraph where a block starts, and a link where another does.
		$ends   = in_array( $name, explode( '|', self::BLOCKS ), true ) ? array_search( 'p', $open, true ) : ( 'a' === $name ? $at : false );
		$closed = false === $ends ? '' : self::close( $open, $ends );
		if ( 'hr' === $name ) {
			return "{$closed}<hr>";
		}

		$attributes = self::attributes( $name, $tag );
		if ( null === $attributes || count( $open ) >= self::MAX_DEPTH ) {
			return $closed;
		}
		$open[] = $name;

		return "{$closed}<{$name}{$attributes}>";
	}

	/** @param list<string> $open */
	private static function close( array &$open, int $from ): string {
		return implode( '', array_map( static fn( string $name ): string => "</{$name}>", array_reverse( array_splice( $open, $from ) ) ) );
	}

	/** Null for a link that leads nowhere safe. */
	private static function attributes( string $name, string $tag ): ?string {
		$value = static fn( string $attribute ): string => self::attribute( $attribute, $tag );

		return match ( $name ) {
			'a' => self::link( $value( 'href' ) ),
			'ol' => preg_match( '/^\d{1,9}$/D', $value( 'start' ) ) ? " start=\"{$value('start')}\"" : '',
			'code' => preg_match( '/^language-[\w+#-]{1,30}$/D', $value( 'class' ) ) ? " class=\"{$value('class')}\"" : '',
			default => '',
		};
	}

	private static function image( string $tag ): string {
		$size = static fn( string $name ): int => min( 9999, (int) self::attribute( $name, $tag ) );

		if ( ! preg_match( '/' . ImageTag::KEY . '/', self::attribute( 'src', $tag ), $found ) ) {
			return Text::encode( Text::printable( Text::decode( $tag ) ) );
		}

		return ImageTag::html( $found[1], self::attribute( 'alt', $tag ), $size( 'width' ), $size( 'height' ) );
	}

	/** What stands in another attribute's quotes is skipped. */
	private static function attribute( string $name, string $tag ): string {
		$skip_quoted = '(?:"[^"]*"|\'[^\']*\')(*SKIP)(*FAIL)';
		$value       = '(?|"([^"]*)"|\'([^\']*)\'|([^\s>]+))';

		return preg_match( "/{$skip_quoted}|\s{$name}\s*=\s*{$value}/i", $tag, $found ) ? trim( Text::printable( Text::decode( $found[1] ) ) ) : '';
	}

	private static function link( string $url ): ?string {
		$url = (string) preg_replace_callback( '/[\x00-\x20"\'<>`\\\\]/', static fn( array $found ): string => rawurlencode( $found[0] ), $url );
		// People leave the scheme out: example.com/page.
		if ( preg_match( '~^[\w-]+(?:\.[\w-]+)+(?::\d+)?(?:[/?#]|$)~u', $url ) ) {
			$url = "https://{$url}";
		}

		return preg_match( '~^(?:https?://|mailto:|tel:|[/#])~i', $url ) ? ' href="' . Text::encode( $url ) . '" rel="nofollow ugc"' : null;
	}
}
