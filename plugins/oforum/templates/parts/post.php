<?php
/**
 * An opening post or a reply. `pinned` is the copy of an accepted answer at the top.
 *
 * @var array<string, mixed> $args
 */

defined( 'ABSPATH' ) || exit;

$of_post     = $args['post'];
$of_is_reply = isset( $of_post['thread_id'] );
$of_pinned   = ! empty( $args['pinned'] );
$of_solution = ! empty( $of_post['is_solution'] );
$of_folded   = $of_post['author']['is_blocked'];
?>
<article
	id="<?php echo esc_attr( ( $of_pinned ? 'answer-' : ( $of_is_reply ? 'reply-' : 'thread-' ) ) . $of_post['id'] ); ?>"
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
		<?php if ( $of_post['edited_at'] && $of_post['can'] && ( in_array( 'moderate', $of_post['can'], true ) || get_current_user_id() === $of_post['author']['id'] ) ) : ?>
			<button type="button" class="of-tool" data-of-action="history" aria-haspopup="dialog" title="<?php esc_attr_e( 'Edit history', 'oforum' ); ?>"><?php esc_html_e( '(edited)', 'oforum' ); ?></button>
		<?php elseif ( $of_post['edited_at'] ) : ?>
			<span><?php esc_html_e( '(edited)', 'oforum' ); ?></span>
		<?php endif; ?>
		<?php if ( $of_post['unread'] ) : ?>
			<span class="of-new-dot" role="img" aria-label="<?php esc_attr_e( 'New', 'oforum' ); ?>"></span>
		<?php endif; ?>
		<?php if ( $of_post['bookmarked'] ) : ?>
			<span role="img" aria-label="<?php esc_attr_e( 'Bookmarked', 'oforum' ); ?>"><?php OF_Template::icon( 'bookmark' ); ?></span>
		<?php endif; ?>
		<?php if ( $of_solution ) : ?>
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
	<?php if ( ! empty( $of_post['quoted'] ) ) : ?>
		<a class="of-quoted" href="<?php echo esc_url( $of_post['quoted']['url'] ); ?>"><?php OF_Template::icon( 'quote' ); ?><b><bdi><?php echo esc_textarea( $of_post['quoted']['author']['name'] ); ?></bdi></b> <bdi><?php echo esc_textarea( $of_post['quoted']['author']['is_blocked'] ? __( '(blocked)', 'oforum' ) : $of_post['quoted']['excerpt'] ); ?></bdi></a>
	<?php endif; ?>
	<?php
	OF_Template::body( $of_post );
	if ( isset( $of_post['poll'] ) ) {
		OF_Template::part( 'poll', $args );
	}
	?>
	<footer class="of-post__actions">
		<div class="of-reactions" data-of-reactions>
			<?php foreach ( $of_post['reactions'] as $of_emoji => $of_count ) : ?>
				<button type="button" class="of-reaction" data-of-action="react" data-emoji="<?php echo esc_attr( $of_emoji ); ?>" aria-pressed="<?php echo in_array( $of_emoji, $of_post['my_reactions'], true ) ? 'true' : 'false'; ?>"><?php echo esc_html( $of_emoji ); ?> <?php echo esc_html( number_format_i18n( $of_count ) ); ?></button>
			<?php endforeach; ?>
		</div>
		<?php if ( in_array( 'react', $of_post['can'], true ) ) : ?>
			<button type="button" class="of-tool" data-of-action="pick-reaction" aria-haspopup="menu" aria-label="<?php esc_attr_e( 'Add a reaction', 'oforum' ); ?>"><?php OF_Template::icon( 'smile' ); ?></button>
		<?php endif; ?>
		<?php if ( $of_is_reply && in_array( 'accept', $of_post['can'], true ) ) : ?>
			<button type="button" class="of-tool" data-of-action="<?php echo esc_attr( $of_solution ? 'unaccept' : 'accept' ); ?>"><?php OF_Template::icon( 'check' ); ?><?php echo esc_html( $of_solution ? __( 'Unaccept', 'oforum' ) : __( 'Accept', 'oforum' ) ); ?></button>
		<?php endif; ?>
		<?php if ( in_array( 'reply', $of_post['can'], true ) ) : ?>
			<button type="button" class="of-tool" data-of-action="quote"><?php OF_Template::icon( 'quote' ); ?><?php esc_html_e( 'Quote', 'oforum' ); ?></button>
		<?php endif; ?>
		<?php if ( $of_post['can'] ) : ?>
			<button type="button" class="of-tool" data-of-action="menu" aria-haspopup="menu" aria-label="<?php esc_attr_e( 'More actions', 'oforum' ); ?>"><?php OF_Template::icon( 'more' ); ?></button>
		<?php endif; ?>
	</footer>
	<?php if ( $of_folded ) : ?>
		</div></details>
	<?php endif; ?>
</article>
