<?php

declare( strict_types=1 );

namespace OForum\Setup;

use OForum\Runtime\Failure;
use WP_Error;
use WP_Post;

/**
 * The menu of Appearance > Menus that a classic theme shows in its main location.
 *
 * @internal
 */
final class ClassicMenu implements Menu {
	/** What themes call their main location. Not all of them register it first. */
	private const MAIN_LOCATION = '/primary|main|header|^menu-1$/i';

	public function exists(): bool {
		return null !== self::location();
	}

	public function links_to( WP_Post $page ): bool {
		$menu_id = self::menu_id();
		$items   = $menu_id ? wp_get_nav_menu_items( $menu_id ) : array();
		$urls    = array_map( 'untrailingslashit', wp_list_pluck( $items ? $items : array(), 'url' ) );

		return (bool) array_intersect( $urls, PageLink::spellings( $page ) );
	}

	public function add( WP_Post $page ): void {
		$menu_id = self::menu_id();

		if ( $menu_id ) {
			self::append( $menu_id, $page );
		} else {
			self::create_menu( $page );
		}
	}

	/** Until a location has a menu, most themes list the site's pages there. So the new menu starts with those. */
	private static function create_menu( WP_Post $forum ): void {
		$name   = __( 'Main menu', 'oforum' );
		$number = 1;
		while ( wp_get_nav_menu_object( $name ) ) {
			$name = __( 'Main menu', 'oforum' ) . ' ' . ( ++$number );
		}
		$menu_id = self::id_or_fail( wp_create_nav_menu( wp_slash( $name ) ) );

		$others = get_pages(
			array(
				'parent'      => 0,
				'exclude'     => array( $forum->ID ),
				'sort_column' => 'menu_order, post_title',
			)
		);
		foreach ( array( ...( $others ? $others : array() ), $forum ) as $page ) {
			self::append( $menu_id, $page );
		}

		set_theme_mod( 'nav_menu_locations', array_replace( get_nav_menu_locations(), array( (string) self::location() => $menu_id ) ) );
	}

	private static function append( int $menu_id, WP_Post $page ): void {
		$item = array(
			'menu-item-type'      => 'post_type',
			'menu-item-object'    => 'page',
			'menu-item-object-id' => $page->ID,
			'menu-item-status'    => 'publish',
		);

		self::id_or_fail( wp_update_nav_menu_item( $menu_id, 0, $item ) );
	}

	/** 0 while the location has no menu. */
	private static function menu_id(): int {
		$id = (int) ( get_nav_menu_locations()[ self::location() ?? '' ] ?? 0 );

		return is_nav_menu( $id ) ? $id : 0;
	}

	private static function location(): ?string {
		$locations = array_map( 'strval', array_keys( get_registered_nav_menus() ) );
		$main      = array_values( (array) preg_grep( self::MAIN_LOCATION, $locations ) );
		$in_use    = array_values( array_filter( $main, 'has_nav_menu' ) );

		return $in_use[0] ?? $main[0] ?? $locations[0] ?? null;
	}

	private static function id_or_fail( int|WP_Error $result ): int {
		if ( $result instanceof WP_Error ) {
			throw new Failure( 'oforum_menu_not_saved', wp_strip_all_tags( $result->get_error_message() ), 500 );
		}

		return $result;
	}
}
