<?php

declare( strict_types=1 );

namespace OForum\Spam;

use OForum\Content\Text;
use OForum\Members\Members;
use OForum\Posting\Submission;
use OForum\Runtime\ClientAddress;
use OForum\Runtime\Failure;
use OForum\Runtime\LetterCase;

/**
 * The two lists of Settings > Discussion. As for comments, a line matches any part of the text, the
 * writer's name, email or address. Core has no function for one list, and names no word.
 *
 * @internal
 */
final class WordLists {
	public function __construct( private ClientAddress $address ) {}

	public function refuse_disallowed( Submission $post ): void {
		foreach ( self::texts( $post ) as $field => $text ) {
			$word = self::find( 'disallowed_keys', $text );
			if ( null !== $word ) {
				/* translators: %s: a word. */
				$message = __( 'This site does not allow “%s”, even inside another word. Take it out and post again.', 'oforum' );

				throw Failure::invalid( $field, sprintf( $message, $word ) );
			}
		}
		if ( null !== self::find( 'disallowed_keys', $this->writer( $post ) ) ) {
			$message = __( 'This site does not take posts from your name, email or network address. If that is a mistake, contact its owner.', 'oforum' );

			throw new Failure( 'oforum_disallowed', $message, 403 );
		}
	}

	public function need_review( Submission $post ): bool {
		return null !== self::find( 'moderation_keys', implode( "\n", self::texts( $post ) ) . "\n" . $this->writer( $post ) );
	}

	/** @return array<string, string> Without markup, where "ugc" or "strong" would match. */
	private static function texts( Submission $post ): array {
		preg_match_all( '/(?:<a href|<img [^>]* alt)="([^"]*)"/', $post->content, $links );
		// An attached file's key is random, and could spell a short word or a number.
		$addresses = (string) preg_replace( '/(?<=of_file=)[0-9a-f]{32}$/m', '', implode( "\n", $links[1] ) );

		return array(
			'title'   => $post->title,
			'content' => Text::of_html( $post->content ) . "\n" . Text::decode( $addresses ) . "\n{$post->other_text}",
		);
	}

	private function writer( Submission $post ): string {
		$user = Members::demand( $post->writer->id );

		return implode( "\n", array( $user->display_name, $user->user_email, $user->user_url, $this->address->get() ) );
	}

	public static function find( string $option, string $text ): ?string {
		$words = array_diff( array_map( 'trim', explode( "\n", (string) get_option( $option ) ) ), array( '' ) );
		// An invisible character inside a word does not hide it.
		$text = $words ? LetterCase::lower( (string) preg_replace( '/[\x{00AD}\x{200B}\x{2060}\x{FEFF}]/u', '', $text ) ) : '';
		foreach ( $words as $word ) {
			if ( str_contains( $text, LetterCase::lower( $word ) ) ) {
				return $word;
			}
		}

		return null;
	}
}
