<?php

declare( strict_types=1 );

use OForum\Members\Username;
use OForum\Pages\Assets;
use OForum\Pages\Dates;
use OForum\Pages\Layout;
use OForum\Pages\Parts;
use OForum\Pages\PostActions;
use OForum\Pages\Template;
use OForum\Pages\TemplateActions;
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
	 * Fires one of the forum's template actions. Unlike with do_action(), a callback that throws does not end the page.
	 *
	 * @param array<string, mixed>|null $subject The post, thread or member that the action takes.
	 */
	public static function action( string $hook, ?array $subject = null ): void {
		TemplateActions::fire( $hook, $subject );
	}

	/**
	 * Prints the buttons and links below a post.
	 *
	 * @param array<string, mixed> $post A thread or a reply.
	 */
	public static function post_actions( array $post ): void {
		PostActions::print( $post );
	}

	/**
	 * Prints a post's HTML.
	 *
	 * @param array{content: string} $post A thread or a reply.
	 */
	public static function body( array $post ): void {
		/** @internal Features add what only a page needs, and the REST API leaves out. */
		$html = apply_filters( 'of_post_body', $post['content'], $post );

		// phpcs:ignore WordPress.Security.EscapeOutput -- Sanitised whenever it is saved; see Storage\PostData.
		echo '<div class="of-prose" dir="auto">' . $html . '</div>';
	}

	/** @param array{id: int, name: string, avatar: string|null} $member */
	public static function avatar( array $member ): void {
		Parts::avatar( $member );
	}

	/**
	 * Prints the avatars of those who replied to a thread.
	 *
	 * @param array{author: array{id: int}, participants: list<array{id: int, name: string, avatar: string|null}>} $thread
	 */
	public static function repliers( array $thread ): void {
		// An author who has an account is the first participant.
		$repliers = array_slice( $thread['participants'], $thread['author']['id'] ? 1 : 0 );
		if ( $repliers ) {
			Parts::faces( $repliers );
		}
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
			$class = $member['is_moderator'] ? 'of-label of-label--staff' : 'of-label';
			printf( '<span class="%s">%s</span>', esc_attr( $class ), esc_html( $member['label'] ) );
		}
	}

	public static function time( string $iso ): void {
		Services::get( Dates::class )->print( $iso );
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

	/** The address of a page that is registered with the filter `of_pages`. */
	public static function page_url( string $slug ): string {
		return Services::get( Urls::class )->view( $slug );
	}

	/** The address of a tab of a member's profile. Empty when there is no such user. */
	public static function profile_url( int $user_id, string $tab ): string {
		$user = get_userdata( $user_id );

		return $user ? Services::get( Urls::class )->profile_tab( Username::of( $user ), $tab ) : '';
	}

	/** It returns to the forum; the page's script makes that the current page. */
	public static function login_url(): string {
		return Services::get( Assets::class )->login_url();
	}
}
