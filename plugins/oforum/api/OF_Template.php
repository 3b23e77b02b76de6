<?php

declare( strict_types=1 );

use OForum\Pages\Layout;
use OForum\Pages\Parts;
use OForum\Pages\Template;
use OForum\Permalinks\Urls;
use OForum\Runtime\Services;

/** What the forum's templates, and a theme's copies of them, are written with. */
final class OF_Template {
	/** Prints the current forum page, in a layout. */
	public static function content(): void {
		// phpcs:ignore WordPress.Security.EscapeOutput -- Rendered templates.
		echo Layout::content();
	}

	/**
	 * Prints a file of parts/.
	 *
	 * @param array<string, mixed> $args
	 */
	public static function part( string $name, array $args = array() ): void {
		Services::get( Template::class )->show( "parts/{$name}", $args );
	}

	/**
	 * Prints a post's HTML.
	 *
	 * @param array{content: string} $post A thread or a reply.
	 */
	public static function body( array $post ): void {
		// phpcs:ignore WordPress.Security.EscapeOutput -- Sanitised whenever it is saved; see Storage\PostData.
		echo '<div class="of-prose" dir="auto">' . $post['content'] . '</div>';
	}

	/** @param array{id: int, name: string, avatar: string|null} $member */
	public static function avatar( array $member ): void {
		Parts::avatar( $member );
	}

	/** @param array{name: string, url: string|null} $member */
	public static function member( array $member ): void {
		Parts::member( $member );
	}

	/**
	 * Prints a member's trust level, or their role in the forum.
	 *
	 * @param array{label: string, is_moderator: bool} $member
	 */
	public static function label( array $member ): void {
		if ( '' !== $member['label'] ) {
			printf( '<span class="of-label%s">%s</span>', esc_attr( $member['is_moderator'] ? ' of-label--staff' : '' ), esc_html( $member['label'] ) );
		}
	}

	public static function time( string $iso ): void {
		Parts::time( $iso );
	}

	public static function icon( string $name ): void {
		Parts::icon( $name );
	}

	/** @return array<string, string> The name of each type of thread. */
	public static function thread_types(): array {
		return Parts::thread_types();
	}

	public static function search_url(): string {
		return Services::get( Urls::class )->search();
	}

	/** It returns to the forum; the page's script makes that the current page. */
	public static function login_url(): string {
		return wp_login_url( Services::get( Urls::class )->forum() );
	}
}
