/** The button that was pressed, and the post that it stands in. */
export interface Target {
	button: HTMLElement;
	threadId: number;
	/** The thread's own id for its opening post. */
	postId: number;
	/** The text of that post that was selected. */
	selected: string;
}
