<?php
/**
 * An opening post or a reply. `pinned` is the copy of an accepted answer at the top, which with `brief` is only a link to it.
 *
 * @var array<string, mixed> $args
 */

defined( 'ABSPATH' ) || exit;

if ( ! empty( $args['brief'] ) ) {
	OF_Template::part( 'answer', $args );
	return;
}

$of_post     = $args['post'];
$of_is_reply = isset( $of_post['thread_id'] );
$of_pinned   = ! empty( $args['pinned'] );
$of_folded   = $of_post['author']['is_blocked'];
$of_quoted   = $of_post['quoted'] ?? null;
$of_kind     = $of_pinned ? 'answer' : ( $of_is_reply ? 'reply' : 'thread' );

$of_is_own      = get_current_user_id() === $of_post['author']['id'];
$of_has_history = $of_post['can'] && ( $of_is_own || in_array( 'moderate', $of_post['can'], true ) );

OF_Template::action( 'of_before_post', $of_post );
?>
<article
	id="<?php echo esc_attr( "{$of_kind}-{$of_post['id']}" ); ?>"
	class="of-post<?php echo $of_pinned ? ' of-post--pinned' : ''; ?>"
	data-of-post="<?php echo esc_attr( $of_post['id'] ); ?>"
	data-can="<?php echo esc_attr( implode( ' ', $of_post['can'] ) ); ?>"
	<?php echo $of_post['unread'] && ! $of_pinned ? 'data-unread' : ''; ?>
	tabindex="-1"
>
	<?php OF_Template::avatar( $of_post['author'] ); ?>
	<header class="of-meta">
		<?php OF_Template::member( $of_post['author'] ); ?>
		<?php OF_Template::label( $of_post['author'] ); ?>
		<a href="<?php echo esc_url( $of_post['url'] ); ?>"><?php OF_Template::time( $of_post['created_at'] ); ?></a>
		<?php if ( $of_post['edited_at'] && $of_has_history ) : ?>
			<button type="button" class="of-tool" data-of-action="history" aria-haspopup="dialog" title="<?php esc_attr_e( 'Edit history', 'oforum' ); ?>">
				<?php esc_html_e( '(edited)', 'oforum' ); ?>
			</button>
		<?php elseif ( $of_post['edited_at'] ) : ?>
			<span><?php esc_html_e( '(edited)', 'oforum' ); ?></span>
		<?php endif; ?>
		<?php if ( $of_post['unread'] ) : ?>
			<span class="of-new-dot" role="img" aria-label="<?php esc_attr_e( 'New', 'oforum' ); ?>"></span>
		<?php endif; ?>
		<?php OF_Template::action( 'of_post_byline', $of_post ); ?>
		<?php if ( ! empty( $of_post['is_solution'] ) ) : ?>
			<span class="of-badge of-badge--solved"><?php esc_html_e( '✓ Accepted Answer', 'oforum' ); ?></span>
		<?php endif; ?>
		<?php
		if ( $of_is_reply ) {
			OF_Template::part( 'status', $args );
		}
		?>
	</header>
	<?php if ( $of_folded ) : ?>
		<details class="of-folded"><summary><?php esc_html_e( 'A post by a member that you blocked', 'oforum' ); ?></summary><div>
	<?php endif; ?>
	<?php if ( $of_quoted ) : ?>
		<a class="of-quoted" href="<?php echo esc_url( $of_quoted['url'] ); ?>">
			<?php OF_Template::icon( 'quote' ); ?><b><bdi><?php echo esc_textarea( $of_quoted['author']['name'] ); ?></bdi></b>
			<bdi><?php echo esc_textarea( $of_quoted['author']['is_blocked'] ? __( '(blocked)', 'oforum' ) : $of_quoted['excerpt'] ); ?></bdi>
		</a>
	<?php endif; ?>
	<?php
	OF_Template::action( 'of_before_post_content', $of_post );
	OF_Template::body( $of_post );
	OF_Template::action( 'of_after_post_content', $of_post );
	?>
	<footer class="of-post__actions">
		<?php
		OF_Template::action( 'of_post_footer', $of_post );
		OF_Template::post_actions( $of_post );
		?>
		<?php if ( $of_post['can'] ) : ?>
			<button type="button" class="of-tool" data-of-action="menu" aria-haspopup="menu" aria-label="<?php esc_attr_e( 'More actions', 'oforum' ); ?>">
				<?php OF_Template::icon( 'more' ); ?>
			</button>
		<?php endif; ?>
	</footer>
	<?php if ( $of_folded ) : ?>
		</div></details>
	<?php endif; ?>
</article>
<?php OF_Template::action( 'of_after_post', $of_post ); ?>
