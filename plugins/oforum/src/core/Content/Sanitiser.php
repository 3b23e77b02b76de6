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

	private const BLOCKS         = 'p|pre|blockquote|ul|ol|li|h2|h3|h4|hr|table|details|summary';
	private const INLINE         = 'a|strong|em|u|s|code|sup|sub|br';
	private const ONLY_IN_TABLES = 'thead|tbody|tfoot|tr|th|td|caption|colgroup|col';

	/** Other spellings of allowed tags. Wrappers from a word processor give way to what they hold. */
	private const ALIASES = array(
		'b'        => 'strong',
		'i'        => 'em',
		'del'      => 's',
		'strike'   => 's',
		'h1'       => 'h2',
		'h5'       => 'h4',
		'h6'       => 'h4',
		'div'      => 'p',
		'span'     => '',
		'font'     => '',
		'tfoot'    => 'tbody',
		'caption'  => 'th',
		'colgroup' => '',
		'col'      => '',
	);

	public static function clean( string $html ): string {
		$names = self::BLOCKS . '|' . self::INLINE . '|' . self::ONLY_IN_TABLES . '|' . implode( '|', array_keys( self::ALIASES ) );
		$image = 'img(?=\s[^<>]*of_image=[0-9a-f]{32})';
		$tag   = "<(?:/?(?:{$names})|{$image})" . Attributes::PATTERN . '>';
		$parts = (array) preg_split( "#({$tag})#i", Ticks::from_checkboxes( trim( Text::printable( $html ) ) ), -1, PREG_SPLIT_DELIM_CAPTURE );
		$open  = new OpenTags( self::MAX_DEPTH );
		$out   = '';

		foreach ( $parts as $index => $part ) {
			$out .= $index % 2 ? self::tag( (string) $part, $open ) : self::text( (string) $part, $open );
		}
		$out = trim( $out . $open->close_all() );

		// Text from a script or an app has line breaks where the composer has paragraphs.
		return '' === $out || self::has_blocks( $out ) ? $out : self::clean( self::paragraphs( $out ) );
	}

	public static function has_blocks( string $html ): bool {
		return 1 === preg_match( '/<(?:' . self::BLOCKS . ')[ >]/', $html );
	}

	private static function paragraphs( string $inline ): string {
		return '<p>' . preg_replace( array( '/\n(?:[ \t]*\n)+/', '/(?:<br>)?\n/' ), array( '</p><p>', '<br>' ), $inline ) . '</p>';
	}

	private static function text( string $html, OpenTags $open ): string {
		$text = Text::encode( Text::printable( Text::decode( $html ) ) );

		return '' === trim( $text ) && $open->is_between_cells() ? '' : $open->enter_cell() . $text;
	}

	private static function tag( string $tag, OpenTags $open ): string {
		$given = strtolower( (string) strtok( $tag, "</> \t\n" ) );
		$name  = self::ALIASES[ $given ] ?? $given;

		// Outside a table of its own, a cell would end one that a theme or a mail program has put around the post.
		if ( self::is_one_of( self::ONLY_IN_TABLES, $given ) && ! $open->has( 'table' ) ) {
			return self::text( $tag, $open );
		}
		if ( '/' === $tag[1] || '' === $name ) {
			return $open->close_last( $name );
		}
		if ( OpenTags::is_table_part( $name ) ) {
			return $open->open_table_part( $name, (string) Attributes::kept( $name, $tag ) );
		}

		$before = $open->enter_cell();
		// Browsers end a paragraph where a block starts, and a link where another does.
		if ( 'a' === $name || self::is_one_of( self::BLOCKS, $name ) ) {
			$before .= $open->close_last( 'a' === $name ? 'a' : 'p' );
		}
		if ( 'img' === $name ) {
			return $before . self::image( $tag );
		}
		if ( 'br' === $name || 'hr' === $name ) {
			return "{$before}<{$name}>";
		}
		$attributes = Attributes::kept( $name, $tag );

		return $before . ( null === $attributes ? '' : $open->open( $name, $attributes ) );
	}

	private static function is_one_of( string $names, string $name ): bool {
		return str_contains( "|{$names}|", "|{$name}|" );
	}

	private static function image( string $tag ): string {
		$size = static fn( string $name ): int => min( 9999, (int) Attributes::value( $name, $tag ) );

		if ( ! preg_match( '/' . ImageTag::KEY . '/', Attributes::value( 'src', $tag ), $found ) ) {
			return Text::encode( Text::printable( Text::decode( $tag ) ) );
		}

		return ImageTag::html( $found[1], Attributes::value( 'alt', $tag ), $size( 'width' ), $size( 'height' ) );
	}
}
