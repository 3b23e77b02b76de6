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
	/** @var list<string> Who sees a `role` room, each as `role:editor` or `group:5`. The required role comes first. */
	public array $chosen_to_see;
	/** `everyone`, `moderators`, `nobody` or `chosen`. */
	public string $who_can_start;
	public string $who_can_reply;
	/** @var list<string> */
	public array $chosen_to_start;
	/** @var list<string> */
	public array $chosen_to_reply;
	/** @var list<int> */
	public array $moderator_ids;
	/** Whether it is a support desk. */
	public bool $private_threads;

	/** @param array<string, string> $unsaved Meta that stands in for what is stored. */
	public function __construct( WP_Post $post, array $unsaved = array() ) {
		$meta = static fn( string $name ): string => $unsaved[ "of_room_{$name}" ] ?? (string) get_post_meta( $post->ID, "of_room_{$name}", true );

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

		// Every page reads every room, so all that most rooms leave alone is one value.
		$stored = $meta( 'rights' );
		$rights = '' === $stored ? array() : json_decode( $stored, true );
		if ( ! is_array( $rights ) ) {
			$rights              = array();
			$this->visibility    = 'role';
			$this->required_role = '';
		}
		$first_role = '' === $this->required_role ? array() : array( "role:{$this->required_role}" );

		$this->chosen_to_see   = 'role' === $this->visibility ? array( ...$first_role, ...$rights['also_seen_by'] ?? array() ) : array();
		$this->who_can_start   = $rights['who_can_start'] ?? 'everyone';
		$this->who_can_reply   = $rights['who_can_reply'] ?? 'everyone';
		$this->chosen_to_start = $rights['chosen_to_start'] ?? array();
		$this->chosen_to_reply = $rights['chosen_to_reply'] ?? array();
		$this->moderator_ids   = $rights['moderator_ids'] ?? array();
		$this->private_threads = $rights['private_threads'] ?? false;
	}
}
