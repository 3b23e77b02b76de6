<?php

declare( strict_types=1 );

namespace OForum\Pages;

use OForum\Permalinks\ForumPage;
use OForum\Runtime\Services;

/**
 * Puts a screen between the theme's own header and footer.
 *
 * @internal
 */
final class Layout {
	public static function template(): string {
		return Services::get( Template::class )->path( wp_is_block_theme() ? 'layout-blocks' : 'layout' );
	}

	public static function content(): string {
		$screen = Services::get( Router::class )->screen();
		if ( 'forum-index' === $screen?->template && 1 === $screen->page ) {
			$screen->args['intro'] = self::intro();
		}

		return $screen ? Services::get( Template::class )->screen( $screen ) : '';
	}

	/**
	 * The parts that the theme's template for this page has, or else those of the usual names.
	 *
	 * @param 'header'|'footer' $area
	 */
	public static function theme_part( string $area ): string {
		global $_wp_current_template_content;

		$parts  = array_filter(
			parse_blocks( (string) $_wp_current_template_content ),
			static fn( array $block): bool => 'core/template-part' === $block['blockName'] && str_contains( implode( ' ', wp_array_slice_assoc( $block['attrs'], array( 'slug', 'area', 'tagName' ) ) ), $area )
		);
		$markup = $parts ? serialize_blocks( $parts ) : get_comment_delimited_block_content(
			'core/template-part',
			array(
				'slug'    => $area,
				'tagName' => $area,
				'theme'   => get_stylesheet(),
			),
			''
		);

		return do_blocks( $markup );
	}

	/** Whatever the owner wrote on the forum page. */
	private static function intro(): string {
		$page = Services::get( ForumPage::class )->post();

		return $page && '' !== trim( $page->post_content ) && ! post_password_required( $page ) ? (string) apply_filters( 'the_content', $page->post_content ) : '';
	}
}
