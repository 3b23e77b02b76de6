<?php

declare( strict_types=1 );

namespace OForum\Posting;

use OForum\Access\Viewer;
use OForum\Content\Autolinks;
use OForum\Content\ImageTag;
use OForum\Content\Sanitiser;
use OForum\Content\Text;
use OForum\Runtime\Failure;

/**
 * A thread or reply on its way in, new or edited, with its text checked and sanitised.
 *
 * @internal
 */
final class Submission {
	public const MAX_LENGTH = 50000;

	/** Room for the tags around that much text, or for its Markdown. */
	private const MAX_HTML_LENGTH = 4 * self::MAX_LENGTH;

	/** The longest text in any script fits, and a page of a hundred such posts fits into 128 MB. */
	private const MAX_HTML_BYTES = 250000;

	public string $content;
	/** @var array<string, string> What features have attached to it. */
	public array $meta = array();
	/** The words in that meta, which spam checks read too. */
	public string $other_text = '';

	/** Set by a listener of `of_submitting`, to make the post wait for approval. */
	public bool $pending = false;

	/** Set by a listener of `of_submitting`, to show the post only to its author and moderators. */
	public bool $shadow = false;
	/** Whether its writer moderates its room. */
	public bool $is_by_moderator = false;

	/** Why it waits, for the approval queue. */
	public string $held_for = '';
	/** Where it came from, if that is to be kept. */
	public string $address = '';

	/**
	 * @param 'of_thread'|'of_reply' $post_type
	 * @param int                    $place_id  A thread's room, or a reply's thread.
	 * @param int                    $post_id   0 for a new post.
	 */
	public function __construct(
		public string $post_type,
		public Viewer $writer,
		public int $place_id,
		public int $post_id,
		public string $title,
		string $html,
		public ?string $markdown,
	) {
		$this->title   = Text::line( $title );
		$this->content = Autolinks::add( Sanitiser::clean( $html ), ! Sanitiser::has_blocks( $html ) );
		$text          = Text::of_html( $this->content );

		if ( 'of_thread' === $post_type && Text::is_blank( $this->title ) ) {
			throw Failure::invalid( 'title', __( 'Give your thread a title.', 'oforum' ) );
		}
		if ( Text::is_blank( $text ) && ! ImageTag::keys( $this->content ) ) {
			throw Failure::invalid( 'content', __( 'Your post is empty. Write something first.', 'oforum' ) );
		}
		if ( $this->is_too_long( $text ) ) {
			/* translators: %s: a number of characters. */
			$message = __( 'Your post is too long: the limit is %s characters, or fewer with much formatting. Shorten it, or split it into several posts.', 'oforum' );

			throw Failure::invalid( 'content', sprintf( $message, number_format_i18n( self::MAX_LENGTH ) ) );
		}
	}

	/**
	 * Has a feature's meta saved with the post.
	 *
	 * @param string       $value Empty for none.
	 * @param list<string> $words What a reader will see of it.
	 */
	public function attach( string $meta_key, string $value, array $words ): void {
		$this->meta[ $meta_key ] = $value;
		$this->other_text        = ltrim( implode( "\n", array( $this->other_text, ...$words ) ), "\n" );
	}

	/** The same for a retry. It holds the text, so words that were changed after a lost answer are posted, not dropped. */
	public function fingerprint( string $request_id ): string {
		$parts = array( $this->writer->id, $request_id, $this->place_id, $this->title, $this->content );

		return implode( "\n", array( ...$parts, ...array_values( $this->meta ) ) );
	}

	private function is_too_long( string $text ): bool {
		return mb_strlen( $text ) > self::MAX_LENGTH
			|| mb_strlen( $this->content ) > self::MAX_HTML_LENGTH
			|| mb_strlen( (string) $this->markdown ) > self::MAX_HTML_LENGTH
			|| strlen( $this->content ) > self::MAX_HTML_BYTES;
	}
}
