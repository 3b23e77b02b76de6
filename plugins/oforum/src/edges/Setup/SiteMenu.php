<?php

declare( strict_types=1 );

namespace OForum\Setup;

use OForum\Permalinks\ForumPage;

/**
 * The forum's entry in the main menu of the active theme.
 *
 * @internal
 */
final class SiteMenu {
	public function __construct( private ForumPage $forum_page ) {}

	/** @return array{has_link: bool, obstacle: string} */
	public function state(): array {
		$page     = $this->forum_page->post();
		$menu     = self::of_theme();
		$has_link = $page && $menu->exists() && $menu->links_to( $page );
		$obstacle = match ( true ) {
			$has_link => '',
			'publish' !== $page?->post_status => __( 'The Forum page is not published, so a menu cannot lead to it.', 'oforum' ),
			! current_user_can( 'edit_theme_options' ) => __( 'Your account may not edit menus.', 'oforum' ),
			! $menu->exists() => __( 'OForum found no menu in your theme’s header. Add a link to the Forum page under Appearance.', 'oforum' ),
			default => '',
		};

		return compact( 'has_link', 'obstacle' );
	}

	public function add_link(): void {
		$page = $this->forum_page->post();
		$menu = self::of_theme();

		if ( $page && ! $menu->links_to( $page ) ) {
			$menu->add( $page );
		}
	}

	private static function of_theme(): Menu {
		return wp_is_block_theme() ? new BlockMenu() : new ClassicMenu();
	}
}
