<?php

declare( strict_types=1 );

namespace OForum\Setup;

use OForum\Runtime\Failure;
use WP_Block_Patterns_Registry;
use WP_Block_Template;
use WP_Post;
use WP_REST_Request;

/**
 * The first Navigation block in a block theme's header. Its links are in a menu of its own, or inside the block.
 *
 * @internal
 * @phpstan-type Block array{blockName: string|null, attrs: array<mixed>, innerBlocks: array<mixed>, innerHTML: string, innerContent: array<mixed>}
 */
final class BlockMenu implements Menu {
	private ?WP_Block_Template $header;

	/** @var list<Block> */
	private array $header_blocks;

	/** @var Block|null */
	private ?array $navigation;

	public function __construct() {
		$this->header        = get_block_template( get_stylesheet() . '//header', 'wp_template_part' );
		$this->header_blocks = self::with_patterns( parse_blocks( $this->header->content ?? '' ) );
		$this->navigation    = self::named( 'core/navigation', $this->header_blocks )[0] ?? null;
	}

	public function exists(): bool {
		return null !== $this->navigation;
	}

	public function links_to( WP_Post $page ): bool {
		$menu  = $this->stored_menu();
		$items = $menu ? parse_blocks( $menu->post_content ) : $this->navigation['innerBlocks'] ?? array();

		// With no menu at all, the block lists the site's pages.
		$lists      = self::named( 'core/page-list', $items );
		$is_whole   = static fn( array $block ): bool => empty( $block['attrs']['parentPageID'] );
		$lists_page = ( ! $menu && ! $items ) || array_filter( $lists, $is_whole );
		if ( $lists_page ) {
			return 'publish' === $page->post_status;
		}

		foreach ( array( ...self::named( 'core/navigation-link', $items ), ...self::named( 'core/navigation-submenu', $items ) ) as $link ) {
			$is_same_page = 'page' === ( $link['attrs']['type'] ?? '' ) && (int) ( $link['attrs']['id'] ?? 0 ) === $page->ID;
			if ( $is_same_page || in_array( untrailingslashit( $link['attrs']['url'] ?? '' ), PageLink::spellings( $page ), true ) ) {
				return true;
			}
		}

		return false;
	}

	public function add( WP_Post $page ): void {
		$link = PageLink::block( $page );
		$menu = $this->stored_menu();

		if ( $menu ) {
			self::save( "/wp/v2/navigation/{$menu->ID}", "{$menu->post_content}\n\n{$link}" );
		} elseif ( $this->header && $this->navigation ) {
			$before = serialize_block( $this->navigation );
			$after  = $this->navigation;

			$after['innerContent'][] = $link;
			$content                 = implode( '', array_map( 'serialize_block', $this->header_blocks ) );
			// Only the first, should the header hold the same block twice.
			$content = substr_replace( $content, serialize_block( $after ), (int) strpos( $content, $before ), strlen( $before ) );
			self::save( "/wp/v2/template-parts/{$this->header->id}", $content );
		}
	}

	/** The menu that the block names. A block that names none, and has no links inside, shows the newest. */
	private function stored_menu(): ?WP_Post {
		$id = (int) ( $this->navigation['attrs']['ref'] ?? 0 );
		if ( ! $id && ! empty( $this->navigation['innerBlocks'] ) ) {
			return null;
		}
		$named = $id ? get_post( $id ) : null;
		if ( 'wp_navigation' === $named?->post_type && 'publish' === $named->post_status ) {
			return $named;
		}

		return get_posts(
			array(
				'post_type'   => 'wp_navigation',
				'numberposts' => 1,
			)
		)[0] ?? null;
	}

	/** Through the routes that the site editor uses, so that a theme's file gets its copy in the database, and each change a revision. */
	private static function save( string $route, string $content ): void {
		$request = new WP_REST_Request( 'POST', $route );
		$request->set_body_params( compact( 'content' ) );

		$error = rest_do_request( $request )->as_error();
		if ( $error ) {
			throw new Failure( 'oforum_menu_not_saved', wp_strip_all_tags( $error->get_error_message() ), 500 );
		}
	}

	/**
	 * @param array<Block> $blocks
	 * @return list<Block> Those with this name, at any depth.
	 */
	private static function named( string $name, array $blocks ): array {
		$found = array();
		foreach ( $blocks as $block ) {
			if ( $name === $block['blockName'] ) {
				$found[] = $block;
			}
			$found = array( ...$found, ...self::named( $name, $block['innerBlocks'] ) );
		}

		return $found;
	}

	/**
	 * Many themes' header is only a reference to a pattern.
	 *
	 * @param array<Block> $blocks
	 * @return list<Block>
	 */
	private static function with_patterns( array $blocks ): array {
		$resolved = array();
		foreach ( $blocks as $block ) {
			$slug     = 'core/pattern' === $block['blockName'] ? $block['attrs']['slug'] ?? '' : '';
			$pattern  = WP_Block_Patterns_Registry::get_instance()->get_registered( $slug );
			$resolved = array_merge( $resolved, $pattern ? array_values( parse_blocks( $pattern['content'] ) ) : array( $block ) );
		}

		return $resolved;
	}
}
