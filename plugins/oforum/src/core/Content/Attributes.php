<?php

declare( strict_types=1 );

namespace OForum\Content;

/**
 * The attributes that a post's tags may keep.
 *
 * @internal
 */
final class Attributes {
	/** What may stand between a tag's name and its `>`, as part of a regular expression. */
	public const PATTERN = '(?:\s(?:[^<>"\']++|"[^"<]*+"|\'[^\'<]*+\')*+|/)?';

	/** How many rows or columns one cell may span. */
	public const MAX_SPAN = 50;

	/** Null for a link that leads nowhere safe. */
	public static function kept( string $name, string $tag ): ?string {
		$value = static fn( string $attribute ): string => self::value( $attribute, $tag );

		return match ( $name ) {
			'a' => self::link( $value( 'href' ) ),
			'ol' => self::numbering( $value( 'start' ), $value( 'type' ) ),
			'ul' => preg_match( '/\b(?:of-tasks|contains-task-list)\b/', $value( 'class' ) ) ? ' class="of-tasks"' : '',
			'code' => preg_match( '/^language-[\w+#-]{1,30}$/D', $value( 'class' ) ) ? " class=\"{$value('class')}\"" : '',
			'th', 'td' => self::cell( $tag ),
			default => '',
		};
	}

	/** What stands in another attribute's quotes is skipped. */
	public static function value( string $name, string $tag ): string {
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

	private static function numbering( string $start, string $type ): string {
		return ( preg_match( '/^\d{1,9}$/D', $start ) ? " start=\"{$start}\"" : '' ) . ( preg_match( '/^[aAiI]$/D', $type ) ? " type=\"{$type}\"" : '' );
	}

	private static function cell( string $tag ): string {
		if ( ! str_contains( $tag, '=' ) ) {
			return '';
		}
		$kept = '';
		foreach ( array( 'colspan', 'rowspan' ) as $name ) {
			$span  = min( self::MAX_SPAN, (int) self::value( $name, $tag ) );
			$kept .= $span > 1 ? " {$name}=\"{$span}\"" : '';
		}
		$align = strtolower( self::value( 'align', $tag ) );

		return $kept . ( in_array( $align, array( 'center', 'right' ), true ) ? " align=\"{$align}\"" : '' );
	}
}
