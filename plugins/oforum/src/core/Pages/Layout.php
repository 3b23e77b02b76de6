<?php

declare( strict_types=1 );

namespace OForum\Pages;

use OForum\Runtime\Services;

/**
 * Puts a screen between the theme's own header and footer. Themes' copies of the layouts call these static methods, as they do OF_Template's.
 *
 * @internal
 */
final class Layout {
	public static function content(): string {
		return Services::get( CurrentScreen::class )->render();
	}

	/**
	 * The parts that the theme's template for this page has, or else those of the usual names.
	 *
	 * @param 'header'|'footer' $area
	 */
	public static function theme_part( string $area ): string {
		global $_wp_current_template_content;

		$blocks = parse_blocks( (string) $_wp_current_template_content );
		$parts  = array_filter( $blocks, static fn( array $block ): bool => self::is_part_for( $area, $block ) );
		if ( $parts ) {
			return do_blocks( serialize_blocks( $parts ) );
		}
		$usual = array(
			'slug'    => $area,
			'tagName' => $area,
			'theme'   => get_stylesheet(),
		);

		return do_blocks( get_comment_delimited_block_content( 'core/template-part', $usual, '' ) );
	}

	/** @param array<string, mixed> $block */
	private static function is_part_for( string $area, array $block ): bool {
		return 'core/template-part' === $block['blockName']
			&& str_contains( implode( ' ', wp_array_slice_assoc( $block['attrs'], array( 'slug', 'area', 'tagName' ) ) ), $area );
	}
}
