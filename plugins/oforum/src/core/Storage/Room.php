<?php

declare( strict_types=1 );

namespace OForum\Storage;

use OForum\Content\Text;
use WP_Post;

/** @internal */
final class Room {
	public const DEFAULT_COLOR = '#38BDF8';

	public int $id;
	public int $parent_id;
	public int $order;
	public string $name;
	public string $slug;
	public string $description;
	public string $icon;
	public string $color;
	public string $visibility;
	public string $required_role;

	public function __construct( WP_Post $post ) {
		$meta = static fn( string $name ): string => (string) get_post_meta( $post->ID, "of_room_{$name}", true );

		$this->id            = $post->ID;
		$this->parent_id     = $post->post_parent;
		$this->order         = $post->menu_order;
		$this->name          = Text::decode( $post->post_title );
		$this->slug          = $post->post_name;
		$this->description   = Text::decode( $post->post_content );
		$this->icon          = $meta( 'icon' );
		$this->color         = sanitize_hex_color( $meta( 'color' ) ) ? $meta( 'color' ) : self::DEFAULT_COLOR;
		$this->required_role = $meta( 'required_role' );
		// A value that means nothing closes the room.
		$this->visibility = match ($meta( 'visibility' )) {
			'', 'public' => 'public',
			'members' => 'members',
			default => 'role',
		};
	}
}
